package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Num;
import java.util.List;

/**
 * One named unit, with its prefix if it has one.
 *
 * @param spellings the symbol first, then the name and the aliases
 * @param factor its size in base units
 * @param offset for a temperature scale, how many of its degrees its zero lies above absolute zero
 * @param prefix the name of its prefix, or nothing
 */
record Atom(
        String name,
        List<String> spellings,
        Factor factor,
        Dimension dimension,
        Kind kind,
        Num offset,
        Prefix.Range prefixes,
        String prefix) {
    /** What sets a unit apart from the others of its dimension. */
    enum Kind {
        PLAIN,
        /** A temperature scale whose zero is not absolute. */
        OFFSET,
        /** A difference on such a scale. */
        DELTA,
        /** The logarithm of a ratio. */
        GAIN,
        /** Decibels above a reference. */
        LEVEL,
        HERTZ,
        /** Counts whole turns. */
        TURN,
        /** Percent and the like. */
        RATIO
    }

    String symbol() {
        return spellings.get(0);
    }

    boolean sameAs(Atom other) {
        return this == other
                || (name.equals(other.name) && factor.equals(other.factor) && dimension.equals(other.dimension));
    }
}
