/** The immutable values of the language, and their operators and printed forms. Uses units, numbers and problems. */
@NullMarked
package dev.powerconf.internal.values;

import org.jspecify.annotations.NullMarked;
