/** Reads what a file says under {@code /powerconf-run}. It writes nothing. */
@NullMarked
package dev.powerconf.run.internal.tools;

import org.jspecify.annotations.NullMarked;
