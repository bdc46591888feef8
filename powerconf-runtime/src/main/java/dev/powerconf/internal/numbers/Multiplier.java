package dev.powerconf.internal.numbers;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Factor} as arithmetic uses it.
 *
 * @param exact the value, where it is an exact float
 * @param operand NaN where no normal double holds it
 * @param divides whether a double is best divided by {@code operand}, as for 1/1000, which no double holds
 */
public record Multiplier(@Nullable Num exact, double operand, boolean divides) {}
