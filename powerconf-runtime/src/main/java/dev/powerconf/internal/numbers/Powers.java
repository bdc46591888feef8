package dev.powerconf.internal.numbers;

import dev.powerconf.Limit;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Powers, roots and logarithms, exact where they come out even. */
public final class Powers {
    public static final Num HALF = Num.of(Fraction.of(1, 2));

    static final double DIGITS_PER_BIT = 0.30103;

    private Powers() {}

    public static void checkDigits(double bits, Limits limits) {
        limits.check(Limit.NUMBER_DIGITS, (long) (bits * DIGITS_PER_BIT));
    }

    public static Num pow(Num base, Num exponent, Limits limits) {
        if (base.isZero() && exponent.signum() < 0) {
            throw new Fault("division by zero: 0 is raised to a negative power");
        }
        Num exact = base.isExact() && exponent.isExact() ? exactPow(base, exponent, limits) : null;
        if (exact != null) {
            return exact;
        }
        if (base.signum() < 0 && base.isFinite() && exponent.isFinite() && !exponent.isWhole()) {
            throw new Fault("the result is complex: " + base + " is negative, and is raised to the power " + exponent);
        }
        if (!exponent.isFinite() && Math.abs(base.toDouble()) == 1 && (base.signum() > 0 || !exponent.isNaN())) {
            // C and Python give 1 here, and Java NaN.
            return Num.of(1).asFloat();
        }
        return Num.result(StrictMath.pow(base.toDouble(), exponent.toDouble()), base, exponent);
    }

    private static @Nullable Num exactPow(Num base, Num exponent, Limits limits) {
        if (exponent.isInt() && base instanceof Small) {
            long times = exponent.toSaturatedLong();
            if (times == 2 || times == 3) {
                return times == 2 ? base.times(base) : base.times(base).times(base);
            }
        }
        boolean staysInt = base.isInt() && exponent.isInt() && exponent.signum() >= 0;
        Fraction power = exponent.toFraction();
        Fraction root = base.toFraction();
        if (!power.isWhole()) {
            boolean mayBeEven =
                    root.signum() >= 0 && power.denominator().bitLength() <= 12 && root.bits() <= Num.EXACT_BITS;
            root = mayBeEven ? root.exactRoot(power.denominator().intValue()) : null;
            if (root == null) {
                return null;
            }
        }
        BigInteger times = power.numerator();
        if (root.bits() <= 1 && times.signum() != 0) {
            // For 0, 1 and -1 only the parity counts.
            times = BigInteger.valueOf(times.testBit(0) ? 1 : 2);
        }
        double bits = (root.bits() - 1) * Math.abs(times.doubleValue());
        if (staysInt) {
            checkDigits(bits, limits);
            if (bits > 1e9) {
                throw limits.exceeded(Limit.NUMBER_DIGITS);
            }
            return Num.of(root.numerator().pow(times.intValueExact()));
        }
        return bits > Num.EXACT_BITS ? null : Num.of(root.pow(times.intValueExact()));
    }

    public static Num sqrt(Num value) {
        if (value.signum() < 0) {
            throw new Fault("the square root of " + value + " is complex");
        }
        Num exact = value.isExact() ? exactPow(value, HALF, Limits.DEFAULT) : null;
        return exact != null ? exact : Num.approximate(StrictMath.sqrt(value.toDouble()));
    }

    public static Num ln(Num value) {
        if (value.signum() <= 0 && !value.isNaN()) {
            throw new Fault("the logarithm of " + value + " is not a real number");
        }
        if (value.isInt() && value.extraBits() > 1000) {
            int dropped = value.extraBits() - 1000;
            double leading = value.toFraction().numerator().shiftRight(dropped).doubleValue();
            return Num.approximate(StrictMath.log(leading) + dropped * StrictMath.log(2));
        }
        return Num.result(StrictMath.log(value.toDouble()), value, value);
    }

    /** Exact where the value is a whole power of the base, so that {@code int(log(1000, 10))} is 3. */
    public static Num log(Num value, Num base) {
        Num quotient = ln(value).dividedBy(ln(base));
        double whole = Math.rint(quotient.toDouble());
        if (base.isExact()
                && Math.abs(quotient.toDouble() - whole) < 1e-9
                && Math.abs(whole) * base.toFraction().bits() < 4 * Num.EXACT_BITS
                && Factor.of(value).equals(Factor.of(base.toFraction().pow((int) whole)))) {
            return Num.of((long) whole).asFloat();
        }
        boolean decimal = base.compare(Num.of(10)) == 0 && value.extraBits() <= 1000;
        return decimal ? Num.approximate(StrictMath.log10(value.toDouble())) : quotient;
    }
}
