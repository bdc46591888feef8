package dev.powerconf.internal.numbers;

import dev.powerconf.internal.problems.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A fraction times a power of π: the ratio between two units. */
public final class Factor {
    public static final Factor ONE = of(Fraction.ONE);
    public static final Factor PI = new Factor(Fraction.ONE, 1);

    private static final String PI_DIGITS = "3.14159265358979323846264338327950288419716939937510582097494";

    /** From here on, the power of a rounded root is rounded again, or it would have thousands of digits. */
    private static final int LONG_POWER = 32;

    private final Fraction fraction;
    private final int piPower;
    private @Nullable Multiplier multiplier;

    private Factor(Fraction fraction, int piPower) {
        this.fraction = fraction;
        this.piPower = fraction.signum() == 0 ? 0 : piPower;
    }

    public static Factor of(Fraction fraction) {
        return new Factor(fraction, 0);
    }

    /** The best that is known of a finite number: exact, a multiple of π, or the decimal that it prints as. */
    public static Factor of(Num number) {
        if (number instanceof Approximate approximate) {
            return approximate.unrounded != null
                    ? approximate.unrounded
                    : of(Num.shortest(number.toDouble()).toFraction());
        }
        return of(number.toFraction());
    }

    public Factor times(Factor other) {
        return new Factor(fraction.times(other.fraction), piPower + other.piPower);
    }

    public Factor dividedBy(Factor other) {
        return new Factor(fraction.dividedBy(other.fraction), piPower - other.piPower);
    }

    /** A root that does not come out even is kept to 128 bits, so that a ratio and its inverse still cancel. */
    public Factor pow(int numerator, int denominator) {
        if (denominator == 1) {
            return numerator == 1 ? this : new Factor(fraction.pow(numerator), piPower * numerator);
        }
        if (fraction.signum() < 0) {
            throw new Fault("a unit that counts backwards, such as mag, has no root");
        }
        Fraction root = piPower % denominator == 0 ? fraction.exactRoot(denominator) : null;
        if (root != null) {
            return new Factor(root, piPower / denominator).pow(numerator, 1);
        }
        Fraction near = nearFraction().nearRoot(denominator);
        if (Math.abs(numerator) < LONG_POWER) {
            return of(near.pow(numerator));
        }
        MathContext digits = new MathContext(40);
        BigDecimal size = near.round(digits).pow(Math.abs(numerator), digits);
        return of(Fraction.of(size).pow(Integer.signum(numerator)));
    }

    public Fraction fraction() {
        return fraction;
    }

    public int piPower() {
        return piPower;
    }

    /** The value, with π to 60 digits. */
    public Fraction nearFraction() {
        return piPower == 0
                ? fraction
                : fraction.times(Fraction.of(new BigDecimal(PI_DIGITS)).pow(piPower));
    }

    /** The value as a float. */
    public Num toNum() {
        return piPower == 0
                ? Num.of(fraction)
                : new Approximate(Num.of(nearFraction()).toDouble(), this);
    }

    /** Scales a magnitude, giving a float. */
    public Num apply(Num magnitude) {
        Multiplier form = multiplier();
        if (magnitude instanceof Approximate approximate && approximate.unrounded == null) {
            double value = magnitude.toDouble();
            if (!Double.isFinite(value)) {
                return Num.approximate(value * fraction.signum());
            }
            if (!Double.isNaN(form.operand())) {
                return Num.result(
                        form.divides() ? value / form.operand() : value * form.operand(), magnitude, magnitude);
            }
        } else if (form.exact() != null && magnitude.isExact()) {
            return magnitude.times(form.exact());
        }
        return of(magnitude).times(this).toNum();
    }

    public Multiplier multiplier() {
        Multiplier form = multiplier;
        if (form == null) {
            boolean divides = piPower == 0 && fraction.numerator().equals(BigInteger.ONE) && fraction.bits() < 74;
            double operand = divides
                    ? fraction.denominator().doubleValue()
                    : nearFraction().toDouble();
            form = new Multiplier(
                    piPower == 0 && fraction.bits() < 1000 ? Num.of(fraction) : null,
                    Double.isFinite(operand) && Math.abs(operand) >= Double.MIN_NORMAL ? operand : Double.NaN,
                    divides);
            multiplier = form;
        }
        return form;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Factor that && piPower == that.piPower && fraction.equals(that.fraction);
    }

    @Override
    public int hashCode() {
        return 31 * fraction.hashCode() + piPower;
    }
}
