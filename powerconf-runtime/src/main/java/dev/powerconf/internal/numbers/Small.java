package dev.powerconf.internal.numbers;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * {@code numerator / denominator * 10^exponent} in machine words, not reduced. The exponent makes SI prefixes free. An
 * int has denominator 1 and exponent 0. Each {@code try} method returns null on overflow.
 */
final class Small extends Num {
    /** Prints as -0.0, and is otherwise zero. */
    static final Small NEGATIVE_ZERO = new Small(0, 1, 0, false);

    /** Keeps every value well inside the normal doubles. */
    private static final int LARGEST_EXPONENT = 250;

    private static final long OVERFLOW = Long.MIN_VALUE;
    private static final long[] TENS = new long[19];

    static {
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = TENS[i - 1] * 10;
        }
    }

    final long numerator;
    final long denominator;
    final short exponent;
    private final boolean isInt;

    /** The nearest double, kept where it is slow to find, as for a physical constant; else 0. */
    private volatile double rounded;

    Small(long numerator, long denominator, int exponent, boolean isInt) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.exponent = (short) exponent;
        this.isInt = isInt;
    }

    static boolean fits(long numerator, long denominator, int exponent) {
        return numerator != OVERFLOW && denominator != OVERFLOW && Math.abs(exponent) <= LARGEST_EXPONENT;
    }

    static @Nullable Small tryOf(long numerator, long denominator, int exponent, boolean isInt) {
        return fits(numerator, denominator, exponent) ? new Small(numerator, denominator, exponent, isInt) : null;
    }

    /** The float with this value, if it fits once its twos and fives have moved into the exponent. */
    static @Nullable Small from(Fraction value) {
        if (value.signum() == 0) {
            return new Small(0, 1, 0, false);
        }
        if (value.bits() > 900) {
            return null;
        }
        BigInteger five = BigInteger.valueOf(5);
        int twos = value.denominator().getLowestSetBit();
        int fives = 0;
        BigInteger below = value.denominator().shiftRight(twos);
        for (; below.mod(five).signum() == 0; fives++) {
            below = below.divide(five);
        }
        int exponent = -Math.max(twos, fives);
        BigInteger above = value.numerator().shiftLeft(-exponent - twos).multiply(five.pow(-exponent - fives));
        for (; !above.testBit(0) && above.mod(five).signum() == 0; exponent++) {
            above = above.divide(BigInteger.TEN);
        }
        if (above.bitLength() < 64 && below.bitLength() < 64) {
            return tryOf(above.longValue(), below.longValue(), exponent, false);
        }
        return value.bits() < 64
                ? tryOf(value.numerator().longValue(), value.denominator().longValue(), 0, false)
                : null;
    }

    static long add(long a, long b) {
        long sum = a + b;
        return a == OVERFLOW || b == OVERFLOW || ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
    }

    static long multiply(long a, long b) {
        long low = a * b;
        return Math.multiplyHigh(a, b) == low >> 63 && a != OVERFLOW ? low : OVERFLOW;
    }

    static long shift(long value, int places) {
        return places < TENS.length ? multiply(value, TENS[places]) : value == 0 ? 0 : OVERFLOW;
    }

    @Nullable
    Small tryPlus(Small other) {
        int least = Math.min(exponent, other.exponent);
        long left = shift(numerator, exponent - least);
        long right = shift(other.numerator, other.exponent - least);
        long below = denominator;
        if (denominator != other.denominator) {
            left = multiply(left, other.denominator);
            right = multiply(right, denominator);
            below = multiply(denominator, other.denominator);
        }
        return tryOf(add(left, right), below, least, isInt && other.isInt);
    }

    @Nullable
    Small tryTimes(Small other) {
        return tryOf(
                multiply(numerator, other.numerator),
                multiply(denominator, other.denominator),
                exponent + other.exponent,
                isInt && other.isInt);
    }

    @Nullable
    Small tryDivide(Small other) {
        return tryOf(
                multiply(numerator, other.numerator < 0 ? -other.denominator : other.denominator),
                multiply(denominator, Math.abs(other.numerator)),
                exponent - other.exponent,
                false);
    }

    @Override
    public boolean isInt() {
        return isInt;
    }

    @Override
    public int signum() {
        return Long.signum(numerator);
    }

    @Override
    public double toDouble() {
        if (numerator == 0) {
            return this == NEGATIVE_ZERO ? -0.0 : 0.0;
        }
        double known = rounded;
        if (known != 0) {
            return known;
        }
        double quick = QuickRounding.nearest(Math.abs(numerator), denominator, exponent);
        double nearest = Double.isNaN(quick) ? toFraction().toDouble() : numerator < 0 ? -quick : quick;
        if (!QuickRounding.isCheap(numerator, exponent)) {
            rounded = nearest;
        }
        return nearest;
    }

    @Override
    public Fraction toFraction() {
        BigInteger above = BigInteger.valueOf(numerator);
        BigInteger below = BigInteger.valueOf(denominator);
        BigInteger scale = BigInteger.TEN.pow(Math.abs(exponent));
        return exponent < 0 ? Fraction.of(above, below.multiply(scale)) : Fraction.of(above.multiply(scale), below);
    }

    @Override
    public Num asFloat() {
        return isInt ? new Small(numerator, 1, 0, false) : this;
    }

    @Override
    public Small negate() {
        return numerator == 0 && !isInt && this != NEGATIVE_ZERO
                ? NEGATIVE_ZERO
                : new Small(-numerator, denominator, exponent, isInt);
    }

    @Override
    public Num floor() {
        if (isInt) {
            return this;
        }
        long above = shift(numerator, Math.max(exponent, 0));
        long below = shift(denominator, Math.max(-exponent, 0));
        return above == OVERFLOW || below == OVERFLOW ? super.floor() : of(Math.floorDiv(above, below));
    }

    @Override
    public boolean isWhole() {
        return isInt || compare(floor()) == 0;
    }
}
