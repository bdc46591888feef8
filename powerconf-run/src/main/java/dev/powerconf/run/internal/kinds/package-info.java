/** Tells a command from a method. No other package needs to. */
@NullMarked
package dev.powerconf.run.internal.kinds;

import org.jspecify.annotations.NullMarked;
