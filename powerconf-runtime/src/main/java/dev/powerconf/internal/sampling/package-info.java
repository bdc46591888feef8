/**
 * Sampled designs: points in the unit cube, each from its index alone, and the distributions that turn a coordinate
 * into a value. Uses values, and is the only user of Hipparchus. Stored ids depend on every bit computed here.
 */
@NullMarked
package dev.powerconf.internal.sampling;

import org.jspecify.annotations.NullMarked;
