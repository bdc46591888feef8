/** Runs the jobs of a study on this machine. */
@NullMarked
package dev.powerconf.run.internal.local;

import org.jspecify.annotations.NullMarked;
