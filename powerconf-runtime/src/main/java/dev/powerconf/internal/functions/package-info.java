/** The functions, constants and methods of expressions: one table for each family. Uses values and what they use. */
@NullMarked
package dev.powerconf.internal.functions;

import org.jspecify.annotations.NullMarked;
