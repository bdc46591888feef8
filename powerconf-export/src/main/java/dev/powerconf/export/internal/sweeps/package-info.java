/** Checks and writes the instances of a sweep, on several threads. It knows no format. */
@NullMarked
package dev.powerconf.export.internal.sweeps;

import org.jspecify.annotations.NullMarked;
