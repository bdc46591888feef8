package dev.powerconf.internal.numbers;

import dev.powerconf.internal.problems.Fault;
import java.math.BigInteger;

/**
 * An int or a float, as in Python, but exact for as long as it can be. Which subclass holds an exact value changes the
 * speed of an operation, never its result.
 */
public abstract sealed class Num permits Small, Big, Approximate {
    /** A float whose numerator or denominator needs more bits becomes a double. */
    public static final int EXACT_BITS = 4096;

    public static Num of(long value) {
        return value == Long.MIN_VALUE ? new Big(Fraction.of(value), true) : new Small(value, 1, 0, true);
    }

    public static Num of(BigInteger value) {
        return value.bitLength() < 64 ? of(value.longValue()) : new Big(Fraction.of(value), true);
    }

    /** A float. */
    public static Num of(Fraction value) {
        if (value.numerator().bitLength() - value.denominator().bitLength() > 1000
                && Double.isInfinite(value.toDouble())) {
            throw tooLarge();
        }
        if (value.bits() > EXACT_BITS) {
            return approximate(value.toDouble());
        }
        Small small = Small.from(value);
        return small != null ? small : new Big(value, false);
    }

    public static Num approximate(double value) {
        return new Approximate(value, null);
    }

    /** The decimal that a double prints as, which is what a programmer who wrote {@code 0.1} meant. */
    public static Num shortest(double value) {
        return Double.isFinite(value) ? of(Fraction.of(Digits.shortest(value))) : approximate(value);
    }

    /** The result of an operation on doubles, which may be infinite or NaN only if an operand is. */
    public static Num result(double value, Num a, Num b) {
        if (!Double.isFinite(value) && a.isFinite() && b.isFinite()) {
            throw Double.isNaN(value) ? new Fault("the result is not a real number") : tooLarge();
        }
        return approximate(value);
    }

    static Fault tooLarge() {
        return new Fault("the value is too large for a float, which ends near 1.8e308");
    }

    public abstract boolean isInt();

    /** The sign; 0 for NaN. */
    public abstract int signum();

    /** The nearest double. An int that no double holds is refused. */
    public abstract double toDouble();

    /** The exact value, which for a double is its binary one. */
    public abstract Fraction toFraction();

    public abstract Num asFloat();

    public abstract Num negate();

    /** The greatest int that is not greater. */
    public Num floor() {
        return of(toFraction().floor());
    }

    public boolean isWhole() {
        return isFinite() && toFraction().isWhole();
    }

    /** The size of the exact value where it is beyond {@code long}s, and else 0. */
    public int extraBits() {
        return 0;
    }

    public final boolean isExact() {
        return !(this instanceof Approximate);
    }

    public final boolean isFinite() {
        return isExact() || Double.isFinite(toDouble());
    }

    public final boolean isNaN() {
        return !isExact() && Double.isNaN(toDouble());
    }

    public final boolean isZero() {
        return signum() == 0 && !isNaN();
    }

    public final Num abs() {
        return signum() < 0 || (isZero() && 1 / toDouble() < 0) ? negate() : this;
    }

    public final Num ceil() {
        return negate().floor().negate();
    }

    public final Num truncate() {
        return signum() < 0 ? ceil() : floor();
    }

    /** A whole value as a long, or the nearest long where it is beyond them. */
    public final long toSaturatedLong() {
        if (this instanceof Small small && small.isInt()) {
            return small.numerator;
        }
        BigInteger whole = toFraction().floor();
        return whole.bitLength() < 64 ? whole.longValue() : whole.signum() * Long.MAX_VALUE;
    }

    public final Num plus(Num other) {
        if (this instanceof Small a && other instanceof Small b) {
            Small sum = a.tryPlus(b);
            if (sum != null) {
                return sum;
            }
        }
        return isExact() && other.isExact()
                ? exact(toFraction().plus(other.toFraction()), other)
                : result(toDouble() + other.toDouble(), this, other);
    }

    public final Num minus(Num other) {
        return plus(other.negate());
    }

    public final Num times(Num other) {
        if (this instanceof Small a && other instanceof Small b) {
            Small product = a.tryTimes(b);
            if (product != null) {
                return product;
            }
        }
        return isExact() && other.isExact()
                ? exact(toFraction().times(other.toFraction()), other)
                : result(toDouble() * other.toDouble(), this, other);
    }

    public final Num dividedBy(Num other) {
        if (other.isZero()) {
            throw new Fault("division by zero");
        }
        if (this instanceof Small a && other instanceof Small b) {
            Small quotient = a.tryDivide(b);
            if (quotient != null) {
                return quotient;
            }
        }
        return isExact() && other.isExact()
                ? of(toFraction().dividedBy(other.toFraction()))
                : result(toDouble() / other.toDouble(), this, other);
    }

    public final Num floorDivide(Num other) {
        if (other.isZero()) {
            throw new Fault("division by zero");
        }
        if (this instanceof Small a && other instanceof Small b && isInt() && other.isInt()) {
            return of(Math.floorDiv(a.numerator, b.numerator));
        }
        if (isExact() && other.isExact()) {
            Fraction a = toFraction();
            Fraction b = other.toFraction();
            BigInteger[] parts = a.numerator()
                    .multiply(b.denominator())
                    .divideAndRemainder(a.denominator().multiply(b.numerator()));
            boolean roundedUp = parts[1].signum() != 0 && signum() != other.signum();
            return exact(Fraction.of(roundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0]), other);
        }
        double remainder = toDouble() % other.toDouble();
        double quotient = Math.rint((toDouble() - remainder) / other.toDouble());
        return result(remainder != 0 && (remainder < 0) != (other.signum() < 0) ? quotient - 1 : quotient, this, other);
    }

    /** The remainder with the divisor's sign. */
    public final Num modulo(Num other) {
        if (other.isZero() || (isExact() && other.isExact())) {
            return minus(floorDivide(other).times(other));
        }
        double remainder = toDouble() % other.toDouble();
        boolean wrongSign = remainder != 0 && (remainder < 0) != (other.signum() < 0);
        return result(wrongSign ? remainder + other.toDouble() : remainder + 0.0, this, other);
    }

    /** Rounds to decimal places, ties to even. An int stays one, and a float is exact afterwards. */
    public final Num round(long places) {
        if (!isFinite() || places > EXACT_BITS) {
            return this;
        }
        Fraction value = toFraction();
        return exact(-places > value.bits() ? Fraction.ZERO : Fraction.of(value.round((int) places)), this);
    }

    /** Orders two numbers that are not NaN. A float that meets a double is rounded to one first. */
    public final int compare(Num other) {
        if (this instanceof Small a && other instanceof Small b) {
            Small difference = a.tryPlus(b.negate());
            if (difference != null) {
                return difference.signum();
            }
        }
        if (!isFinite() || !other.isFinite()) {
            return Double.compare(isFinite() ? 0 : toDouble(), other.isFinite() ? 0 : other.toDouble());
        }
        if ((isExact() && other.isExact()) || isInt() || other.isInt()) {
            return toFraction().compareTo(other.toFraction());
        }
        return Double.compare(toDouble() + 0.0, other.toDouble() + 0.0);
    }

    private Num exact(Fraction value, Num other) {
        return isInt() && other.isInt() ? of(value.numerator()) : of(value);
    }

    /** As Python prints it. */
    @Override
    public final String toString() {
        if (!isInt()) {
            return Digits.print(toDouble());
        }
        return this instanceof Small small
                ? Long.toString(small.numerator)
                : toFraction().toString();
    }
}
