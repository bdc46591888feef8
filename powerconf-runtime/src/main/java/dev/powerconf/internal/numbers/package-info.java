/** Exact numbers with Python's ints and floats, and their text. Uses only problems. */
@NullMarked
package dev.powerconf.internal.numbers;

import org.jspecify.annotations.NullMarked;
