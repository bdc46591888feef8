package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that holds only numbers.
 *
 * @param unit as it is typed, and empty where there is none
 * @param origin where the unit is written
 * @param remark what to add to the refusal of the unit, if anything
 * @param padded the first cell with leading zeros, where those may be meant
 */
public record NumberColumn(
        String name,
        String unit,
        Origin origin,
        String remark,
        @Nullable Origin padded) {}
