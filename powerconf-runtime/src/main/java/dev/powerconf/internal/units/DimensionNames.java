package dev.powerconf.internal.units;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Dimensions in words, for messages. */
public final class DimensionNames {
    private static final Map<Dimension, String> NAMES = new HashMap<>();

    /** Tells a torque in {@code kN mm} from an energy. */
    private static final Map<Map<Dimension, Power>, String> BY_PARTS = new HashMap<>();

    static {
        for (String line : Catalogue.lines("dimensions.txt")) {
            String[] nameAndUnit = line.split(" = ", -1);
            Unit usual = Units.STANDARD.unit(nameAndUnit[1]);
            NAMES.putIfAbsent(usual.bases(), nameAndUnit[0]);
            BY_PARTS.putIfAbsent(parts(usual), nameAndUnit[0]);
        }
    }

    private DimensionNames() {}

    private static Map<Dimension, Power> parts(Unit unit) {
        Map<Dimension, Power> parts = new HashMap<>();
        unit.parts().forEach((part, power) -> parts.merge(part.bases(), power, Power::plus));
        return parts;
    }

    /** Such as "a length" or "an energy". */
    public static String of(Unit unit) {
        if (unit.isRatio()) {
            return unit == Unit.NONE ? "a plain number" : "a ratio";
        }
        String name = BY_PARTS.getOrDefault(parts(unit), NAMES.getOrDefault(unit.bases(), NAMES.get(unit.dimension())));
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
