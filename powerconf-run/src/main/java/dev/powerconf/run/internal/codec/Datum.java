package dev.powerconf.run.internal.codec;

import dev.powerconf.units.Measure;
import java.util.Map;

/** A record or a part of it, as a report sees it. */
public sealed interface Datum {
    Datum NOTHING = new Nothing("");

    /** In an outline, it has the unit of its component. */
    record Nothing(String unit) implements Datum {}

    /** A record or a map, by name, or a list, by position. */
    record Group(Map<String, Datum> members, boolean isList) implements Datum {}

    /** A number in the unit of its component, which is empty where that has none. */
    record Amount(Number value, String unit) implements Datum {}

    /** A value that has a unit of its own, with the one that its component asks for, if any. */
    record Measured(Measure value, String unit) implements Datum {}

    record Truth(boolean value) implements Datum {}

    record Text(String value) implements Datum {}
}
