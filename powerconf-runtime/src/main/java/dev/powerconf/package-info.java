/**
 * Loads a file as a {@link dev.powerconf.Sweep} of instances, and binds them to records. Start at
 * {@link dev.powerconf.Powerconf}.
 */
@NullMarked
package dev.powerconf;

import org.jspecify.annotations.NullMarked;
