/**
 * The steps of a compiled plan. Each holds its latest result, and computes it again only when an axis has moved. A step
 * does the usual case on registers, with its unit algebra remembered, and leaves every other to the interpreter. Uses
 * values and sampling.
 */
@NullMarked
package dev.powerconf.internal.steps;

import org.jspecify.annotations.NullMarked;
