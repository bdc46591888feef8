/** Writes shell text: the script of an instance, and what runs that script and keeps its record. */
@NullMarked
package dev.powerconf.run.internal.scripts;

import org.jspecify.annotations.NullMarked;
