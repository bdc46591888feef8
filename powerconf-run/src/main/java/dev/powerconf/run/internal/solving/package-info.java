/** Calls a Java solver for each input that has no result, on several threads, and knows where each outcome is. */
@NullMarked
package dev.powerconf.run.internal.solving;

import org.jspecify.annotations.NullMarked;
