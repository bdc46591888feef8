/** Reads the columns of a report, and works out their text, their statistics and what a plot of them shows. */
@NullMarked
package dev.powerconf.run.internal.report;

import org.jspecify.annotations.NullMarked;
