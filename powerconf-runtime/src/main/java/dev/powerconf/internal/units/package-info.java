/** The catalogue of units, their parser, their algebra and their conversions. Uses numbers and problems. */
@NullMarked
package dev.powerconf.internal.units;

import org.jspecify.annotations.NullMarked;
