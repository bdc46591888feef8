/** Measures powerconf beside Jackson, Pkl, Indriya and plain Java. {@code benchmarks/run} prints the table. */
@NullMarked
package dev.powerconf.benchmarks;

import org.jspecify.annotations.NullMarked;
