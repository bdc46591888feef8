/**
 * Exact quantities with units, for use on their own or in bound records. Start at {@link dev.powerconf.units.Measure}.
 */
@NullMarked
package dev.powerconf.units;

import org.jspecify.annotations.NullMarked;
