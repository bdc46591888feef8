/**
 * Reads the columns of a report, and writes them as a table or a plot. Only {@code Chart} may load the charting
 * libraries.
 */
@NullMarked
package dev.powerconf.run.internal.report;

import org.jspecify.annotations.NullMarked;
