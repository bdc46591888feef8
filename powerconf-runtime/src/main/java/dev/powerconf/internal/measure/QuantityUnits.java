package dev.powerconf.internal.measure;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.units.ParsedUnit;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a name for the unit of a JSR 385 quantity, which knows only its size, so that binding gives that unit again.
 */
public final class QuantityUnits {
    private static final int MOST_REMEMBERED = 1000;
    private static final List<String> PREFIXES = List.of(
            "kilo milli micro nano pico femto atto centi deci hecto deca mega giga tera peta exa".split(" ", -1));
    private static final String LENGTHS = "m km cm mm um nm dm angstrom inch ft yd mile";
    private static final String TIMES = "s ms us ns min hour day year";

    /** Usual units, which come before the catalogue's others of the same size. */
    private static final List<String> USUAL = List.of(
            "g t L min hour day year eV bar deg percent ppm rpm degC degF delta_degC delta_degF".split(" ", -1));

    private static final Map<List<Object>, ExactMeasure> FOUND = new ConcurrentHashMap<>();

    private QuantityUnits() {}

    /** The size of a unit in the SI unit of its type, and where it has its zero. */
    private record Scale(Num size, Num zero, boolean isDifference) {
        static Scale of(Unit unit, Unit si) {
            Num zero = unit.to(si).apply(Num.of(0));
            Num one = unit.to(si).apply(Num.of(1));
            return new Scale(zero.isZero() ? one : one.minus(zero), zero, unit.hasInterval() && isTemperature(si));
        }

        /** Indriya rounds π, so a size that holds it cannot be compared exactly. */
        boolean matches(Scale ours) {
            return isDifference == ours.isDifference
                    && zero.compare(ours.zero) == 0
                    && (ours.size.isExact()
                            ? size.compare(ours.size) == 0
                            : Math.abs(size.toDouble() / ours.size.toDouble() - 1) < 1e-15);
        }
    }

    private static boolean isTemperature(Unit si) {
        return si.equals(Units.STANDARD.unit("K"));
    }

    /** The same magnitude in a unit of the same size: the preferred one if it fits. The type is a full name. */
    public static ExactMeasure asWritten(javax.measure.Quantity<?> quantity, String type, @Nullable Unit preferred) {
        Unit si = QuantityTypes.unitOf(type);
        boolean isDifference = quantity.getScale() == javax.measure.Quantity.Scale.RELATIVE && isTemperature(si);
        Num zero = Indriya.inSystemUnit(Num.of(0), quantity.getUnit());
        Num size = Indriya.inSystemUnit(Num.of(1), quantity.getUnit()).minus(zero);
        Scale scale = new Scale(size, isDifference ? Num.of(0) : zero, isDifference);
        Num magnitude = quantity.getValue() instanceof Double value
                ? Num.approximate(value)
                : Indriya.number(quantity.getValue());
        if (preferred != null && fits(preferred, si, scale)) {
            return new ExactMeasure(new Quantity(magnitude, preferred), Registry.STANDARD);
        }
        List<Object> key = List.of(type, size.toFraction(), scale.zero.toFraction(), isDifference);
        ExactMeasure one = FOUND.get(key);
        if (one == null) {
            one = find(si, scale);
            if (FOUND.size() < MOST_REMEMBERED) {
                FOUND.put(key, one);
            }
        }
        return new ExactMeasure(one.quantity().with(magnitude), one.registry());
    }

    private static boolean fits(Unit unit, Unit si, Scale scale) {
        try {
            if (unit.isLevel() || unit.isGain() || !unit.dimension().equals(si.dimension())) {
                return false;
            }
            Fitting.require(new Quantity(Num.of(1), unit), si);
            return scale.matches(Scale.of(unit, si));
        } catch (Fault otherKind) {
            return false;
        }
    }

    private static ExactMeasure find(Unit si, Scale scale) {
        Unit named = candidates(si)
                .map(Units.STANDARD::tryParse)
                .filter(Objects::nonNull)
                .map(ParsedUnit::unit)
                .filter(unit -> fits(unit, si, scale))
                .findFirst()
                .orElse(null);
        if (named != null) {
            return new ExactMeasure(new Quantity(Num.of(1), named), Registry.STANDARD);
        }
        if (!scale.zero.isZero()) {
            throw new Fault(
                    "no known scale of temperature has the zero and the degree of this one; convert it to kelvin");
        }
        String name = "unit_"
                + Integer.toUnsignedString(
                        Objects.hash(si.toString(), scale.size.toFraction().toString()), 36) + "_";
        Units units =
                Units.STANDARD.withUnit(name, scale.size, scale.isDifference ? Units.STANDARD.unit("delta_degC") : si);
        return new ExactMeasure(new Quantity(Num.of(1), units.unit(name)), new Registry(units, new Warnings(null)));
    }

    private static Stream<String> candidates(Unit si) {
        List<String> alike = Units.STANDARD.spellingsByName().keySet().stream()
                .filter(name -> Units.STANDARD.unit(name).dimension().equals(si.dimension()))
                .toList();
        return Stream.of(
                        Stream.of(si.toString()),
                        USUAL.stream(),
                        si == Unit.NONE || si.toString().contains(" ")
                                ? Stream.<String>empty()
                                : prefixed(List.of(si.toString())),
                        prefixed(List.of("gram", "liter", "electron_volt", "bar")),
                        pairs(LENGTHS, "^", "2 3"),
                        pairs(LENGTHS + " 1", "/", TIMES),
                        pairs(LENGTHS, "/", TIMES).map(speed -> speed + "^2"),
                        pairs("W kW MW GW A mA", "*", "hour"),
                        alike.stream(),
                        prefixed(alike))
                .flatMap(names -> names);
    }

    private static Stream<String> prefixed(List<String> names) {
        return PREFIXES.stream().flatMap(prefix -> names.stream().map(name -> prefix + name));
    }

    private static Stream<String> pairs(String lefts, String operator, String rights) {
        return Stream.of(lefts.split(" ", -1))
                .flatMap(left -> Stream.of(rights.split(" ", -1)).map(right -> left + operator + right));
    }
}
