/** DIP's numerical and logical expressions, its templates, and the patterns of its formats. */
@NullMarked
package dev.powerconf.internal.dip.expressions;

import org.jspecify.annotations.NullMarked;
