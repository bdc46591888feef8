/**
 * Warns of what a file says validly, but probably by mistake. One class holds the rules of each kind of slip. They read
 * the finished plan and change no value.
 */
@NullMarked
package dev.powerconf.internal.slips;

import org.jspecify.annotations.NullMarked;
