/**
 * Runs a tool for each instance of a sweep ({@link dev.powerconf.run.Runner}), and collects the results
 * ({@link dev.powerconf.run.Report}).
 */
@NullMarked
package dev.powerconf.run;

import org.jspecify.annotations.NullMarked;
