/** DIP's symbols and unit expressions, in terms of powerconf's units. */
@NullMarked
package dev.powerconf.internal.dip.units;

import org.jspecify.annotations.NullMarked;
