/** Makes the static methods of a caller's class into functions of the language. */
@NullMarked
package dev.powerconf.internal.extensions;

import org.jspecify.annotations.NullMarked;
