package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The exponent of a unit or a dimension: a small fraction in lowest terms. */
public record Power(int numerator, int denominator) {
    public static final Power ZERO = new Power(0, 1);
    public static final Power ONE = new Power(1, 1);
    public static final Power MINUS_ONE = new Power(-1, 1);

    public static final Power HALF = new Power(1, 2);

    private static final Power SQUARE = new Power(2, 1);
    private static final Power CUBE = new Power(3, 1);
    private static final int LARGEST = 100;

    /** Three decimals, as empirical laws have. */
    private static final int FINEST = 1000;

    static Power of(long numerator, long denominator) {
        long common = denominator;
        for (long rest = Math.abs(numerator); rest != 0; ) {
            long next = common % rest;
            common = rest;
            rest = next;
        }
        if (Math.abs(numerator / common) > 10 * FINEST
                || denominator / common > FINEST
                || Math.abs(numerator / denominator) > LARGEST) {
            throw beyondLimit();
        }
        return new Power((int) (numerator / common), (int) (denominator / common));
    }

    /** Reads six digits or more of a simple fraction as that fraction, because 1/3 is printed as 0.333333. */
    public static Power of(Num exponent) {
        if (exponent.isInt() && Math.abs(exponent.toSaturatedLong()) <= LARGEST) {
            long whole = exponent.toSaturatedLong();
            return whole == 2 ? SQUARE : whole == 3 ? CUBE : new Power((int) whole, 1);
        }
        if (exponent.isFinite() && exponent.abs().compare(Num.of(LARGEST)) <= 0) {
            double value = exponent.toDouble();
            for (int denominator = 1; denominator <= LARGEST; denominator++) {
                long numerator = Math.round(value * denominator);
                if (numerator == value * denominator
                        || sixDigits(value).compareTo(sixDigits((double) numerator / denominator)) == 0) {
                    return of(numerator, denominator);
                }
            }
            long thousandths = Math.round(value * FINEST);
            if ((double) thousandths / FINEST == value) {
                return of(thousandths, FINEST);
            }
        }
        throw beyondLimit();
    }

    private static BigDecimal sixDigits(double value) {
        return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
    }

    private static Fault beyondLimit() {
        return new Fault(
                "a unit's exponent is past the fixed limit: it must be a simple fraction, or have three decimals at most, between -"
                        + LARGEST + " and " + LARGEST + "; for other powers, take .m_as(...) first");
    }

    public Power plus(Power other) {
        return of(
                (long) numerator * other.denominator + (long) other.numerator * denominator,
                (long) denominator * other.denominator);
    }

    public Power times(Power other) {
        return of((long) numerator * other.numerator, (long) denominator * other.denominator);
    }

    public Power negate() {
        return new Power(-numerator, denominator);
    }

    public double toDouble() {
        return (double) numerator / denominator;
    }

    String toDecimal() {
        return denominator == 1
                ? Integer.toString(numerator)
                : sixDigits(toDouble()).toPlainString();
    }

    // Written out, because a record's own equals and hashCode are slow to link in a cold JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Power that && numerator == that.numerator && denominator == that.denominator;
    }

    @Override
    public int hashCode() {
        return 31 * numerator + denominator;
    }

    @Override
    public String toString() {
        return denominator == 1 ? Integer.toString(numerator) : numerator + "/" + denominator;
    }
}
