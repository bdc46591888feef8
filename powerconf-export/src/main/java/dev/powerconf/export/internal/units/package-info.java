/** Reads a set of consistent units, and converts quantities to it. */
@NullMarked
package dev.powerconf.export.internal.units;

import org.jspecify.annotations.NullMarked;
