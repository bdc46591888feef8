package dev.powerconf.internal.measure;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Fraction;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.numbers.Powers;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.units.Power;
import dev.powerconf.internal.values.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.measure.MetricPrefix;
import javax.measure.Unit;
import javax.measure.UnitConverter;
import org.jspecify.annotations.Nullable;
import tech.units.indriya.AbstractUnit;
import tech.units.indriya.function.MultiplyConverter;
import tech.units.indriya.function.RationalNumber;
import tech.units.indriya.quantity.Quantities;
import tech.units.indriya.unit.AlternateUnit;
import tech.units.indriya.unit.ProductUnit;
import tech.units.indriya.unit.TransformedUnit;
import tech.units.indriya.unit.Units;

/**
 * The only class that touches Indriya, so that it loads only when JSR 385 is used. Units cross as dimensions and
 * factors, because Indriya's parser misreads common spellings.
 */
public final class Indriya {
    private static final Map<String, Unit<?>> NAMED = new LinkedHashMap<>();

    static {
        // Indriya looks for its arithmetic through the thread's class loader, which in a compiler or a plugin cannot
        // see it.
        ClassLoader callers = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(Indriya.class.getClassLoader());
        try {
            Objects.requireNonNull(tech.units.indriya.function.Calculus.currentNumberSystem());
        } finally {
            Thread.currentThread().setContextClassLoader(callers);
        }
        List<Unit<?>> units = List.of(
                Units.METRE,
                Units.KILOGRAM,
                Units.SECOND,
                Units.AMPERE,
                Units.KELVIN,
                Units.MOLE,
                Units.CANDELA,
                Units.RADIAN,
                Units.STERADIAN,
                Units.HERTZ,
                Units.NEWTON,
                Units.PASCAL,
                Units.JOULE,
                Units.WATT,
                Units.COULOMB,
                Units.VOLT,
                Units.FARAD,
                Units.OHM,
                Units.SIEMENS,
                Units.WEBER,
                Units.TESLA,
                Units.HENRY,
                Units.LUMEN,
                Units.LUX,
                Units.BECQUEREL,
                Units.GRAY,
                Units.SIEVERT,
                Units.KATAL);
        String[] names =
                ("meter kilogram second ampere kelvin mole candela radian steradian hertz newton pascal joule watt coulomb volt farad ohm "
                                + "siemens weber tesla henry lumen lux becquerel gray sievert katal")
                        .split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            NAMED.put(names[i], units.get(i));
        }
    }

    /** The units beyond the SI that Indriya names. */
    private static final Map<String, Unit<?>> ACCEPTED = Map.of(
            "minute", Units.MINUTE,
            "hour", Units.HOUR,
            "day", Units.DAY,
            "week", Units.WEEK,
            "liter", Units.LITRE,
            "percent", Units.PERCENT,
            "kilometer / hour", Units.KILOMETRE_PER_HOUR);

    /** It is 2π rad/s, but a unit that derives from this very object is known to count turns when it comes back. */
    private static final Unit<?> TURNS_PER_SECOND = derived(
            Units.RADIAN.divide(Units.SECOND),
            MultiplyConverter.ofRational(2, 1).concatenate(MultiplyConverter.ofPiExponent(1)));

    private Indriya() {}

    private static <Q extends javax.measure.Quantity<Q>> Unit<Q> derived(Unit<Q> parent, UnitConverter converter) {
        return new TransformedUnit<>(null, parent, parent.getSystemUnit(), converter);
    }

    /** Whether it is a rate such as rpm, which is one thing in hertz and another in radians per second. */
    static boolean countsTurns(dev.powerconf.internal.units.Unit unit) {
        return unit.dimension().equals(ours("Hz").dimension()) && !unit.convertsTo(ours("1/s"));
    }

    /** The named SI unit that a unit is, with or without a prefix; else its base units. */
    private static dev.powerconf.internal.units.Unit siOf(dev.powerconf.internal.units.Unit unit) {
        String text = unit.toString();
        for (String name : NAMED.keySet()) {
            if (text.endsWith(name)
                    && isPrefix(text.substring(0, text.length() - name.length()))
                    && unit.bases().equals(ours(name).bases())) {
                return ours(name);
            }
        }
        return dev.powerconf.internal.units.Units.STANDARD.baseOf(unit, false);
    }

    private static boolean isPrefix(String text) {
        return text.isEmpty()
                || text.equals("deca")
                || Stream.of(MetricPrefix.values())
                        .anyMatch(prefix -> prefix.name().equalsIgnoreCase(text));
    }

    private static dev.powerconf.internal.units.Unit ours(String text) {
        return dev.powerconf.internal.units.Units.STANDARD.unit(text);
    }

    /**
     * Keeps the magnitude and the size of the unit, unless it is logarithmic or holds a root. The type is a full name.
     */
    public static javax.measure.Quantity<?> write(Quantity given, @Nullable String type) {
        var si = type != null ? QuantityTypes.unitOf(type) : siOf(given.unit());
        // Indriya cannot scale a unit that holds a root.
        boolean hasRoot = si.bases().powers().values().stream().anyMatch(power -> power.denominator() != 1);
        Quantity value = hasRoot || given.unit().isLevel() || given.unit().isGain() ? given.to(si) : given;
        var unit = value.unit();
        if (!value.magnitude().isFinite()) {
            throw new Fault("a JSR 385 quantity cannot hold " + value.brief());
        }
        Number number = value.magnitude().isInt() && value.magnitude().extraBits() == 0
                ? (Number) value.magnitude().toSaturatedLong()
                : (Number) value.magnitude().toDouble();
        if (unit.isOffset()) {
            Unit<?> scale = unit.equals(ours("degC"))
                    ? Units.CELSIUS
                    : scaled(Units.KELVIN, unit.factor()).shift(exact(unit.offset()));
            return Quantities.getQuantity(number, scale);
        }
        Unit<?> accepted = type == null ? ACCEPTED.get(unit.toString()) : null;
        if (accepted != null) {
            return Quantities.getQuantity(number, accepted);
        }
        if (type == null && countsTurns(unit)) {
            Fraction turns = Factor.of(unit.to(ours("turn/s")).apply(Num.of(1))).nearFraction();
            return Quantities.getQuantity(
                    number,
                    derived(TURNS_PER_SECOND, MultiplyConverter.ofRational(turns.numerator(), turns.denominator())));
        }
        boolean difference =
                unit.hasInterval() && unit.dimension().equals(ours("K").dimension());
        return Quantities.getQuantity(
                number,
                scaled(system(si), Factor.of(unit.to(si).apply(Num.of(1)))),
                difference ? javax.measure.Quantity.Scale.RELATIVE : javax.measure.Quantity.Scale.ABSOLUTE);
    }

    private static Unit<?> system(dev.powerconf.internal.units.Unit si) {
        Unit<?> system = NAMED.get(si.toString());
        if (system != null) {
            return system;
        }
        system = AbstractUnit.ONE;
        for (Map.Entry<String, Power> base : si.bases().withoutCount().powers().entrySet()) {
            Unit<?> named = NAMED.get(base.getKey());
            if (named == null) {
                throw new Fault("JSR 385 has no dimension for " + base.getKey() + "; use Measure for it");
            }
            system = system.multiply(
                    named.pow(base.getValue().numerator()).root(base.getValue().denominator()));
        }
        return system;
    }

    private static Unit<?> scaled(Unit<?> system, Factor factor) {
        boolean isMass = system.equals(Units.KILOGRAM);
        if (factor.equals(Factor.ONE)) {
            return system;
        }
        for (MetricPrefix prefix : MetricPrefix.values()) {
            // A prefix on a product would print as if it were on its first part.
            if (NAMED.containsValue(system)
                    && factor.equals(Factor.of(Fraction.of(10).pow(prefix.getExponent() - (isMass ? 3 : 0))))) {
                return (isMass ? Units.GRAM : system).prefix(prefix);
            }
        }
        Unit<?> rational = system.transform(MultiplyConverter.ofRational(
                factor.fraction().numerator(), factor.fraction().denominator()));
        return factor.piPower() == 0 ? rational : rational.transform(MultiplyConverter.ofPiExponent(factor.piPower()));
    }

    static <Q extends javax.measure.Quantity<Q>> Quantity read(javax.measure.Quantity<Q> quantity) {
        Unit<Q> unit = quantity.getUnit();
        boolean relative = quantity.getScale() == javax.measure.Quantity.Scale.RELATIVE
                && unit.getSystemUnit().equals(Units.KELVIN);
        Num magnitude = number(quantity.getValue());
        if (unit.equals(Units.CELSIUS)) {
            return new Quantity(magnitude, ours(relative ? "delta_degC" : "degC"));
        }
        if (unit instanceof TransformedUnit<Q> rate && rate.getParentUnit() == TURNS_PER_SECOND) {
            Quantity turns = new Quantity(number(rate.getConverter().convert(exact(magnitude))), ours("turn/s"));
            boolean perMinute =
                    number(rate.getConverter().convert(exact(Num.of(60)))).compare(Num.of(1)) == 0;
            return perMinute ? new Quantity(magnitude, ours("rpm")) : turns;
        }
        Num converted = inSystemUnit(magnitude, unit);
        return relative
                ? new Quantity(converted.minus(inSystemUnit(Num.of(0), unit)), ours("delta_degC"))
                : new Quantity(converted, ours(spell(unit.getSystemUnit())));
    }

    /** Takes products apart, because Indriya has no converter for one that holds a root or a degree Celsius. */
    static <Q extends javax.measure.Quantity<Q>> Num inSystemUnit(Num magnitude, Unit<Q> unit) {
        if (unit instanceof TransformedUnit<Q> derived) {
            return inSystemUnit(number(derived.getConverter().convert(exact(magnitude))), derived.getParentUnit());
        }
        if (!(unit instanceof ProductUnit<Q> parts)) {
            return number(unit.getConverterTo(unit.getSystemUnit()).convert(exact(magnitude)));
        }
        Num product = magnitude;
        for (int i = 0; i < parts.getUnitCount(); i++) {
            Num size = inSystemUnit(Num.of(1), parts.getUnit(i)).minus(inSystemUnit(Num.of(0), parts.getUnit(i)));
            product = product.times(
                    Powers.pow(size, Num.of(Fraction.of(parts.getUnitPow(i), parts.getUnitRoot(i))), Limits.DEFAULT));
        }
        return product;
    }

    private static Number exact(Num number) {
        return RationalNumber.of(
                number.toFraction().numerator(), number.toFraction().denominator());
    }

    static Num number(Number number) {
        if (number instanceof RationalNumber rational) {
            return Num.of(Fraction.of(rational.getDividend(), rational.getDivisor()));
        }
        Num read = NumberText.parse(number.toString(), Limits.DEFAULT);
        return read == null || number instanceof Double ? Num.shortest(number.doubleValue()) : read;
    }

    private static String spell(Unit<?> system) {
        for (Map.Entry<String, Unit<?>> named : NAMED.entrySet()) {
            if (named.getValue().equals(system)) {
                return named.getKey();
            }
        }
        StringJoiner product = new StringJoiner("*").setEmptyValue("dimensionless");
        if (system instanceof ProductUnit<?> parts) {
            for (int i = 0; i < parts.getUnitCount(); i++) {
                product.add(
                        "(" + spell(parts.getUnit(i)) + ")^(" + parts.getUnitPow(i) + "/" + parts.getUnitRoot(i) + ")");
            }
            return product.toString();
        }
        if (system instanceof AlternateUnit<?> alternate) {
            return spell(alternate.getParentUnit());
        }
        throw new Fault("the JSR 385 unit " + system + " is not built from SI units");
    }
}
