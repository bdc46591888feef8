/** The folder {@code .powerconf/TOOL}, and its lock. */
@NullMarked
package dev.powerconf.run.internal.store;

import org.jspecify.annotations.NullMarked;
