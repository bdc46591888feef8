/**
 * Reads a DIP file: its lines act in order, and the nodes that they leave become an ordinary tree. Its own packages use
 * each other in the order syntax, units, data, expressions.
 */
@NullMarked
package dev.powerconf.internal.dip;

import org.jspecify.annotations.NullMarked;
