package dev.powerconf.internal.units;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Symbols that textbooks use for another unit within a compound one, as in W/mK and J/g/C. One draws a warning only
 * where that reading makes a well-known thermal quantity, so C/kg, F/m and mK/s pass.
 */
final class Shorthand {
    private static final List<Dimension> THERMAL = dimensions(
            "J/kg/K", "J/mol/K", "J/m^3/K", "W/m/K", "W/m^2/K", "W/K", "K/W", "m^2 K/W", "1/K", "K/s", "K/m", "K s",
            "K/Pa", "Pa/K", "V/K", "ohm/K", "m/K");

    private Shorthand() {}

    /** The word is the atom as it was written. Spelling the atom out says that it is meant. */
    static @Nullable String doubt(String word, Atom atom, Unit whole) {
        String meant = switch (word) {
            case "C", "F" ->
                THERMAL.contains(with(whole, atom, "K")) && !hasDose(whole) && !isPermittivity(whole)
                        ? "for degrees write deg" + word
                        : null;
            case "mK" -> with(whole, atom, "m K").equals(dimension("W/m/K")) ? "for a conductivity write /(m K)" : null;
            case "ms" -> whole.equals(Units.STANDARD.unit("kg/millisecond")) ? "for a viscosity write kg/(m s)" : null;
            default -> null;
        };
        return meant == null
                ? null
                : word + " is the " + atom.name() + " here; " + meant + ", or else spell out " + atom.name();
    }

    private static Dimension with(Unit whole, Atom replaced, String replacement) {
        Dimension result = Dimension.NONE;
        for (Term term : whole.terms()) {
            result = result.times(
                    term.atom().sameAs(replaced)
                            ? dimension(replacement)
                            : term.atom().dimension(),
                    term.power());
        }
        return result;
    }

    private static boolean isPermittivity(Unit whole) {
        return whole.equals(Units.STANDARD.unit("farad/m")) || whole.equals(Units.STANDARD.unit("farad/cm"));
    }

    /** Ion chambers are calibrated in Gy/C, which has the dimension of J/kg/C. */
    private static boolean hasDose(Unit whole) {
        return whole.terms().stream().anyMatch(term -> term.atom().dimension().equals(dimension("Gy")));
    }

    private static List<Dimension> dimensions(String... units) {
        List<Dimension> dimensions = new ArrayList<>();
        for (String unit : units) {
            dimensions.add(dimension(unit));
        }
        return List.copyOf(dimensions);
    }

    private static Dimension dimension(String text) {
        return Units.STANDARD.unit(text).bases();
    }
}
