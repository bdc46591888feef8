/** The folder {@code .powerconf/TOOL}: run records, their ids, and the lock. */
@NullMarked
package dev.powerconf.run.internal.store;

import org.jspecify.annotations.NullMarked;
