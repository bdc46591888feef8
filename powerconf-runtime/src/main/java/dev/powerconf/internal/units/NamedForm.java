package dev.powerconf.internal.units;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Finds the shortest way to write a unit with SI base units and one unit that has a special name. */
final class NamedForm {
    /** The special names that their dimension alone decides. Of two forms that are as short, the earlier wins. */
    private static final List<String> NAMED =
            List.of("W", "J", "N", "Pa", "V", "C", "ohm", "S", "F", "H", "T", "Wb", "lm", "lx", "kat");

    /** Names that share a dimension with another meaning, by the units that say which is meant. */
    private static final Map<String, String> MEANT = Map.of(
            "hertz", "Hz",
            "becquerel", "Bq",
            "curie", "Bq",
            "rutherford", "Bq",
            "gray", "Gy",
            "rads", "Gy",
            "sievert", "Sv",
            "rem", "Sv");

    private static final Comparator<Unit> SHORTER =
            Comparator.<Unit>comparingInt(unit -> unit.terms().size()).thenComparingDouble(NamedForm::sumOfPowers);

    private NamedForm() {}

    static Unit of(Unit unit, Units units) {
        List<Term> meant = new ArrayList<>();
        for (Term term : unit.terms()) {
            String symbol =
                    MEANT.get(term.atom().name().substring(term.atom().prefix().length()));
            if (symbol != null) {
                meant.addAll(units.unit(symbol).pow(term.power()).terms());
            }
        }
        Unit base = units.baseOf(unit, false);
        Unit kept = Unit.of(meant);
        Unit withMeaning = kept.joined(shortest(rest(base, kept, units), units));
        Unit without = shortest(base, units);
        return SHORTER.compare(withMeaning, without) <= 0 ? withMeaning : without;
    }

    private static Unit shortest(Unit base, Units units) {
        // N/kg is shorter, but nobody writes an acceleration so.
        if (base.equals(units.unit("m/s^2"))) {
            return base;
        }
        Unit best = withSteradians(base, units);
        for (int power : new int[] {1, -1, 2, -2}) {
            for (String symbol : NAMED) {
                Unit named = units.unit(symbol).pow(new Power(power, 1));
                Unit rest = rest(base, named, units);
                Unit form = named.joined(withSteradians(rest, units));
                if ((Math.abs(power) == 1 || rest == Unit.NONE) && SHORTER.compare(form, best) < 0) {
                    best = form;
                }
            }
        }
        return best;
    }

    private static Unit withSteradians(Unit base, Units units) {
        Power solidAngle = base.bases().of(Dimension.ANGLE).times(Power.HALF);
        Unit steradians = solidAngle.denominator() == 1 ? units.unit("sr").pow(solidAngle) : Unit.NONE;
        return steradians.joined(rest(base, steradians, units));
    }

    /** The base units that are left when a part is taken out. */
    private static Unit rest(Unit base, Unit part, Units units) {
        return base.joined(units.baseOf(part, false).pow(Power.MINUS_ONE));
    }

    private static double sumOfPowers(Unit unit) {
        return unit.terms().stream()
                .mapToDouble(term -> Math.abs(term.power().toDouble()))
                .sum();
    }
}
