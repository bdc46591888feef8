/** Digests of what a result depends on besides its input: class files, the values that a solver holds, and files. */
@NullMarked
package dev.powerconf.run.internal.fingerprint;

import org.jspecify.annotations.NullMarked;
