/**
 * The third stage: a tree becomes cells and axes, with every expression parsed, every path resolved and the order
 * known.
 */
@NullMarked
package dev.powerconf.internal.plan;

import org.jspecify.annotations.NullMarked;
