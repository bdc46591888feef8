/** The formats that declare named constants: source code and namelists. */
@NullMarked
package dev.powerconf.export.internal.code;

import org.jspecify.annotations.NullMarked;
