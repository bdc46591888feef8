package dev.powerconf.internal.values;

import dev.powerconf.internal.units.Unit;

/** A unit alone, as {@code .units} gives it. */
public record UnitValue(Unit unit) implements Value {}
