/**
 * Reads a table as a list with one mapping for each row. {@code SeparatorSearch} and {@code HeaderSearch} find the
 * layout, {@code TableReader} gives each row to its {@code Column}s, and {@code Blocks} accounts for the rest. Units
 * are applied by the plan, which knows the file's own. It may use {@code read} and the shared packages.
 */
@NullMarked
package dev.powerconf.internal.tables;

import org.jspecify.annotations.NullMarked;
