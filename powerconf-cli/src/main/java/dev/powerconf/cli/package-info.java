/** The {@code powerconf} command. It reads arguments and prints; the work is done by the library's public API. */
@NullMarked
package dev.powerconf.cli;

import org.jspecify.annotations.NullMarked;
