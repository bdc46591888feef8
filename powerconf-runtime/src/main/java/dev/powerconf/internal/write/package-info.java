/** Writes values as YAML. Uses values and what they use. */
@NullMarked
package dev.powerconf.internal.write;

import org.jspecify.annotations.NullMarked;
