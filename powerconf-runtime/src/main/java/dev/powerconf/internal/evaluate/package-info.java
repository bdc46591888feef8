/**
 * The fourth stage: an index becomes one choice for each axis, and the cells get their values, cached by the axes that
 * they depend on.
 */
@NullMarked
package dev.powerconf.internal.evaluate;

import org.jspecify.annotations.NullMarked;
