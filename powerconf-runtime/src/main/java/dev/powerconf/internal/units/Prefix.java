package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Fraction;
import java.util.ArrayList;
import java.util.List;

/** A decimal or binary multiple of a unit. The spellings start with the symbol. */
record Prefix(String name, List<String> spellings, int base, int exponent) {
    /** Which prefixes a unit takes. */
    enum Range {
        NONE,
        CUSTOMARY,
        DECIMAL,
        BINARY
    }

    /** SI brochure, table 7, and IEC 80000-13. */
    static final List<Prefix> ALL = table();

    private static List<Prefix> table() {
        List<Prefix> all = new ArrayList<>();
        add(all, 10, -3, -3, "milli m,micro µ u mu mc,nano n,pico p,femto f,atto a,zepto z,yocto y,ronto r,quecto q");
        add(all, 10, -1, -1, "deci d,centi c");
        add(all, 10, 1, 1, "deca da deka,hecto h");
        add(all, 10, 3, 3, "kilo k,mega M,giga G,tera T,peta P,exa E,zetta Z,yotta Y,ronna R,quetta Q");
        add(all, 2, 10, 10, "kibi Ki,mebi Mi,gibi Gi,tebi Ti,pebi Pi,exbi Ei,zebi Zi,yobi Yi");
        return List.copyOf(all);
    }

    private static void add(List<Prefix> all, int base, int first, int step, String series) {
        int exponent = first;
        for (String entry : series.split(",", -1)) {
            List<String> words = new ArrayList<>(List.of(entry.split(" ", -1)));
            String name = words.remove(0);
            words.add(name);
            all.add(new Prefix(name, List.copyOf(words), base, exponent));
            exponent += step;
        }
    }

    boolean fits(Atom unit) {
        return switch (unit.prefixes()) {
            case NONE -> false;
            case CUSTOMARY -> base == 10 && (exponent == 3 || exponent == 6 || exponent == -6);
            case DECIMAL -> base == 10;
            case BINARY -> true;
        };
    }

    Factor factor() {
        return Factor.of(Fraction.of(base).pow(exponent));
    }

    Atom on(Atom unit) {
        List<String> combined = new ArrayList<>();
        for (String stem : unit.spellings()) {
            for (String spelling : spellings) {
                if (spelling.length() <= 2) {
                    combined.add(spelling + stem);
                }
            }
        }
        return new Atom(
                name + unit.name(),
                combined,
                factor().times(unit.factor()),
                unit.dimension(),
                unit.kind(),
                unit.offset(),
                Range.NONE,
                name);
    }
}
