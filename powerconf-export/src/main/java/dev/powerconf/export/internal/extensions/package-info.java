/** Compiles a file of extension functions in memory. */
@NullMarked
package dev.powerconf.export.internal.extensions;

import org.jspecify.annotations.NullMarked;
