/**
 * Configures programs that are not written in Java: writes instances as data, as source code or through a template. It
 * also explains a value, and compiles extension functions. Only the API is here; the work is done in the packages below
 * {@code internal}.
 */
@NullMarked
package dev.powerconf.export;

import org.jspecify.annotations.NullMarked;
