/** Implements the public units API over values, and converts to and from JSR 385. */
@NullMarked
package dev.powerconf.internal.measure;

import org.jspecify.annotations.NullMarked;
