package dev.powerconf.internal.units;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Dimensions in words, for messages. */
public final class DimensionNames {
    private static final Map<Dimension, String> NAMES = read();

    private DimensionNames() {}

    private static Map<Dimension, String> read() {
        Map<Dimension, String> names = new HashMap<>();
        for (String line : Catalogue.lines("dimensions.txt")) {
            String[] parts = line.split(" = ", -1);
            names.putIfAbsent(Units.STANDARD.unit(parts[1]).bases(), parts[0]);
        }
        return Map.copyOf(names);
    }

    /** Such as "a length" or "an energy". */
    public static String of(Unit unit) {
        if (unit.isRatio()) {
            return unit == Unit.NONE ? "a plain number" : "a ratio";
        }
        String name = NAMES.getOrDefault(unit.bases(), NAMES.get(unit.dimension()));
        if (name == null) {
            return "a quantity of " + formula(unit.dimension().isNone() ? unit.bases() : unit.dimension());
        }
        return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ")
                + name
                + (name.equals("temperature") && unit.hasInterval() ? " difference" : "");
    }

    /** Such as "a power (W)". */
    public static String withUnit(Unit unit) {
        return unit == Unit.NONE ? of(unit) : of(unit) + " (" + unit.brief() + ")";
    }

    private static String formula(Dimension dimension) {
        StringJoiner above = new StringJoiner(" * ").setEmptyValue("1");
        StringBuilder below = new StringBuilder();
        dimension.powers().forEach((base, power) -> {
            Power size = power.numerator() < 0 ? power.negate() : power;
            String term = NAMES.getOrDefault(Dimension.base(base), base)
                    + (size.equals(Power.ONE) ? "" : "^" + size.toDecimal());
            if (power.numerator() > 0) {
                above.add(term);
            } else {
                below.append(" / ").append(term);
            }
        });
        return above + below.toString();
    }
}
