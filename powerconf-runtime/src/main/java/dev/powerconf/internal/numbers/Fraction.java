package dev.powerconf.internal.numbers;

import dev.powerconf.internal.problems.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A fraction of any size, in lowest terms with a positive denominator. */
public final class Fraction implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Fraction(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Fraction of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    public static Fraction of(BigInteger whole) {
        return new Fraction(whole, BigInteger.ONE);
    }

    public static Fraction of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Fraction of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new Fault("division by zero");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger common =
                denominator.signum() < 0 ? numerator.gcd(denominator).negate() : numerator.gcd(denominator);
        return new Fraction(numerator.divide(common), denominator.divide(common));
    }

    public static Fraction of(BigDecimal decimal) {
        BigInteger scale = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return decimal.scale() > 0
                ? of(decimal.unscaledValue(), scale)
                : of(decimal.unscaledValue().multiply(scale));
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    /** The size of the larger part. */
    public int bits() {
        return Math.max(numerator.abs().bitLength(), denominator.bitLength());
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction plus(Fraction other) {
        return of(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Fraction times(Fraction other) {
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Fraction dividedBy(Fraction other) {
        return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Fraction pow(int exponent) {
        Fraction base = exponent < 0 ? ONE.dividedBy(this) : this;
        return new Fraction(base.numerator.pow(Math.abs(exponent)), base.denominator.pow(Math.abs(exponent)));
    }

    /** The root of a fraction that is not negative, where it comes out even. */
    public @Nullable Fraction exactRoot(int degree) {
        Fraction root = new Fraction(floorRoot(numerator, degree), floorRoot(denominator, degree));
        return root.pow(degree).equals(this) ? root : null;
    }

    /** The root of a positive fraction, to 128 bits or more. */
    Fraction nearRoot(int degree) {
        int shift = 128 + denominator.bitLength() / degree;
        return of(
                floorRoot(numerator.shiftLeft(shift * degree).divide(denominator), degree),
                BigInteger.ONE.shiftLeft(shift));
    }

    private static BigInteger floorRoot(BigInteger value, int degree) {
        if (value.signum() == 0) {
            return value;
        }
        // Newton's method, from a start just above the root that doubles give.
        int dropped = Math.max(0, value.bitLength() - 60);
        double log2 = (StrictMath.log(value.shiftRight(dropped).doubleValue()) / StrictMath.log(2) + dropped) / degree;
        int shift = Math.max(0, (int) log2 - 50);
        BigInteger root = BigInteger.valueOf((long) (StrictMath.pow(2, log2 - shift) * (1 + 1e-9)) + 1)
                .shiftLeft(shift);
        while (true) {
            BigInteger next = root.multiply(BigInteger.valueOf(degree - 1L))
                    .add(value.divide(root.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }

    public BigInteger floor() {
        BigInteger[] parts = numerator.divideAndRemainder(denominator);
        return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
    }

    /** Rounds to a number of decimal places, ties to even. */
    public BigDecimal round(int places) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, RoundingMode.HALF_EVEN);
    }

    public BigDecimal round(MathContext digits) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), digits);
    }

    /** The same value as a decimal, where one exists. */
    public @Nullable BigDecimal toDecimal() {
        BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
        boolean terminates = BigInteger.valueOf(5)
                        .modPow(BigInteger.valueOf(odd.bitLength()), odd)
                        .signum()
                == 0;
        return terminates ? new BigDecimal(numerator).divide(new BigDecimal(denominator)) : null;
    }

    /** The nearest double, ties to even; infinite where the value is too large. */
    public double toDouble() {
        if (signum() == 0) {
            return 0;
        }
        BigInteger size = numerator.abs();
        // The quotient gets 55 or 56 bits, or for a subnormal two more than fit.
        int shift = Math.min(55 - size.bitLength() + denominator.bitLength(), 1076);
        BigInteger[] parts = shift >= 0
                ? size.shiftLeft(shift).divideAndRemainder(denominator)
                : size.divideAndRemainder(denominator.shiftLeft(-shift));
        long quotient = parts[0].longValueExact();
        int extra = Math.max(2, 64 - Long.numberOfLeadingZeros(quotient) - 53);
        long kept = quotient >> extra;
        long rest = quotient - (kept << extra);
        long half = 1L << (extra - 1);
        if (rest > half || (rest == half && (parts[1].signum() != 0 || (kept & 1) == 1))) {
            kept++;
        }
        return signum() * Math.scalb((double) kept, extra - shift);
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return isWhole() ? numerator.toString() : numerator + "/" + denominator;
    }
}
