/** The first stage: bytes become syntax trees whose nodes know where they were written. */
@NullMarked
package dev.powerconf.internal.read;

import org.jspecify.annotations.NullMarked;
