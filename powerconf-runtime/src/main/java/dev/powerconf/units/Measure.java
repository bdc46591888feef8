package dev.powerconf.units;

import dev.powerconf.internal.measure.Registry;
import dev.powerconf.internal.numbers.Num;
import java.math.BigDecimal;
import java.math.MathContext;
import javax.measure.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * An immutable number with a unit. Decimal numbers and unit factors are exact fractions, so nothing is rounded until
 * {@link #magnitude()} is asked for.
 *
 * <pre>{@code
 * Measure.parse("4.18 J/g/K").to("J/kg/K").magnitude();           // 4180.0
 * Measure.parse("0.3 cm").floorDiv(Measure.parse("0.1 mm"));      // 30.0
 * }</pre>
 *
 * <p>The rules are those of quantities in files. Whatever they refuse, such as adding a length to a time, throws
 * {@link dev.powerconf.ConfigException}. Only the library implements this interface, and it may gain methods.
 */
public interface Measure extends Comparable<Measure> {
    /** Reads a number with a unit, such as {@code "10 um"}, or either alone. */
    static Measure parse(String text) {
        return UnitRegistry.standard().parse(text);
    }

    /** Takes a double as the decimal that it prints as, so that {@code 0.1} is exactly a tenth. */
    static Measure of(double magnitude, String unit) {
        return Registry.STANDARD.of(Num.shortest(magnitude), unit);
    }

    /** Takes a decimal exactly. */
    static Measure of(BigDecimal magnitude, String unit) {
        return Registry.STANDARD.of(magnitude, unit);
    }

    /** Converts from JSR 385. The result is in SI units, or in degrees Celsius where the quantity is. */
    static Measure from(Quantity<?> quantity) {
        return Registry.STANDARD.from(quantity);
    }

    /** Returns the magnitude in its own unit, rounded once to the nearest double. */
    double magnitude();

    /** Returns the magnitude, rounded once to a number of digits. */
    BigDecimal magnitude(MathContext digits);

    /** Returns the magnitude without rounding, and refuses one that no decimal holds, such as 1/3. */
    BigDecimal exactMagnitude();

    /** Says whether the magnitude is still a fraction: one that has met an irrational number is a double. */
    boolean isExact();

    /** Returns the unit with long names, such as {@code "joule / kelvin"}, or nothing for a plain number. */
    String unit();

    /** Says whether {@link #to(String)} would succeed. */
    boolean isCompatibleWith(String unit);

    /** Converts to a unit; to {@code ""} for a plain number. */
    Measure to(String unit);

    /** Converts by an equivalence, such as {@code "spectral"}. */
    Measure to(String unit, String equivalence);

    /** Converts by an equivalence that needs a rest frequency or a wavelength, such as {@code "doppler_radio"}. */
    Measure to(String unit, String equivalence, Measure reference);

    /** Converts to SI base units. */
    Measure toBaseUnits();

    /** Converts to the SI prefix that gives a magnitude from 1 to 1000. */
    Measure toCompact();

    /**
     * Converts to the shortest form in named SI units: {@code kg m^2/s^3} gives watt. It never brings in hertz,
     * becquerel, gray or sievert, which share a dimension with another meaning.
     */
    default Measure compose() {
        return parse(toString()).compose();
    }

    /** Adds; the result has this unit. */
    Measure plus(Measure other);

    /** Subtracts; the result has this unit, or for two temperatures that of their difference. */
    Measure minus(Measure other);

    /** Multiplies; where the dimensions cancel the result is a plain number. */
    Measure times(Measure other);

    /** Multiplies by the decimal that a double prints as. */
    Measure times(double factor);

    /** Divides; where the dimensions cancel the result is a plain number. */
    Measure dividedBy(Measure other);

    /** Divides by the decimal that a double prints as. */
    Measure dividedBy(double divisor);

    /** Returns how many whole times a like quantity fits, rounded down, as a plain number. */
    Measure floorDiv(Measure other);

    /** Returns what {@link #floorDiv} leaves, in this unit and with the divisor's sign. */
    Measure mod(Measure other);

    /** Raises to a whole power. */
    Measure pow(int exponent);

    /** Raises to a fraction; a root that comes out even stays exact. */
    Measure pow(int numerator, int denominator);

    /** Changes the sign. */
    Measure negate();

    /** Drops the sign. */
    Measure abs();

    /** Formats by a Python format specification with a code for the unit, such as {@code ".2f~P"} or {@code "fits"}. */
    String format(String specification);

    /**
     * Converts to a JSR 385 quantity on Indriya, in the same unit where that has a name there. A rate of turns draws a
     * warning, since JSR 385 takes radians per second for hertz.
     */
    Quantity<?> toQuantity();

    /** Converts to a JSR 385 quantity of one of the standard types, and refuses another dimension. */
    <Q extends Quantity<Q>> Quantity<Q> toQuantity(Class<Q> type);

    /** Orders amounts across units, and refuses two that do not convert. */
    @Override
    int compareTo(Measure other);

    /**
     * Says whether two are the same amount, in whatever units: 1 m equals 100 cm. Angles and bits count here, so 1 Hz
     * equals neither 1 rad/s nor 60 rpm, though it converts to both.
     */
    @Override
    boolean equals(@Nullable Object other);

    /** Agrees with {@link #equals}. */
    @Override
    int hashCode();

    /** Returns the magnitude and the unit with long names, such as {@code "10 micrometer"}. */
    @Override
    String toString();
}
