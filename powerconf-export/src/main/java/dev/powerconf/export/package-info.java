/**
 * Configures programs that are not written in Java: writes instances as data, as source code or through a template. It
 * also explains a value, and compiles extension functions. It uses the runtime's public API for all values.
 */
@NullMarked
package dev.powerconf.export;

import org.jspecify.annotations.NullMarked;
