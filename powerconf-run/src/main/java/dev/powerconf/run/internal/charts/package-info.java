/** Draws what {@code report} has worked out. No other package may load the charting libraries. */
@NullMarked
package dev.powerconf.run.internal.charts;

import org.jspecify.annotations.NullMarked;
