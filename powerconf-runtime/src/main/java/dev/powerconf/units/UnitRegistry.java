package dev.powerconf.units;

import dev.powerconf.internal.measure.Registry;
import java.util.List;
import java.util.Map;

/**
 * An immutable set of units: the standard ones, and any of your own.
 *
 * <pre>{@code
 * UnitRegistry units = UnitRegistry.standard().define("cell = 20 um").define("coin = new");
 * units.parse("3 cell").to("mm");                 // 0.06 millimeter
 * Powerconf.loader().units(units).load(path);
 * }</pre>
 *
 * <p>Only the library implements this interface, and it may gain methods.
 */
public interface UnitRegistry {
    /** Returns the standard catalogue. */
    static UnitRegistry standard() {
        return Registry.STANDARD;
    }

    /** Returns a registry with one more unit: {@code "cell = 20 um"}, or {@code "coin = new"} for a new dimension. */
    UnitRegistry define(String definition);

    /** Reads a number with a unit, or either alone. The measure knows this registry's units. */
    Measure parse(String text);

    /** Returns the name of each unit, without prefixes, with its symbol and aliases. */
    Map<String, List<String>> names();

    /** Returns the names of the units that one converts to. */
    List<String> compatibleWith(String unit);
}
