/** The parser, checker and interpreter of expressions, and of text that holds them. Uses functions and values. */
@NullMarked
package dev.powerconf.internal.expressions;

import org.jspecify.annotations.NullMarked;
