/**
 * Reads a table as a list with one mapping for each row. It finds the separator, the header and what each column holds;
 * units are applied by the plan, which knows the file's own. It may use {@code read} and the shared packages.
 */
@NullMarked
package dev.powerconf.internal.tables;

import org.jspecify.annotations.NullMarked;
