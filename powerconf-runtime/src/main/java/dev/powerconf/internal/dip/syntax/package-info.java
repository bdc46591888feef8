/** The lines of a DIP file as they are written, before any of them acts. */
@NullMarked
package dev.powerconf.internal.dip.syntax;

import org.jspecify.annotations.NullMarked;
