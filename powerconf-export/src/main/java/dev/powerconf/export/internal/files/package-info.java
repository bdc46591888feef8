/** Reads the files that a caller names, and splits their names. */
@NullMarked
package dev.powerconf.export.internal.files;

import org.jspecify.annotations.NullMarked;
