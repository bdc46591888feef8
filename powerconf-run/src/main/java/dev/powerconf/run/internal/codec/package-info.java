/**
 * Writes records as JSON and reads them back, value for value, from what their binders describe. It uses no other
 * package here.
 */
@NullMarked
package dev.powerconf.run.internal.codec;

import org.jspecify.annotations.NullMarked;
