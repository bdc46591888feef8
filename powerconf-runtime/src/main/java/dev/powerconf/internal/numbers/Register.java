package dev.powerconf.internal.numbers;

/**
 * A number that is changed in place, for arithmetic that allocates nothing. Each operation gives the bits that
 * {@link Num} gives, or returns false and leaves the case to it: an overflow, a refusal, or a number that is not
 * finite.
 */
public class Register {
    /** The union of two kinds is the kind of their sum or product, or is at least that of a double. */
    private static final int INT = 1;

    private static final int EXACT_FLOAT = 3;
    private static final int DOUBLE = 4;
    private static final int EMPTY = 8;

    private int kind = EMPTY;
    private long numerator;
    private long denominator;
    private int exponent;

    /** The nearest double; for an exact number, NaN until it is asked for. */
    private double nearest;

    public final boolean holdsNumber() {
        return kind != EMPTY;
    }

    public final boolean isInt() {
        return kind == INT;
    }

    public final boolean isDouble() {
        return kind == DOUBLE;
    }

    public final boolean isZero() {
        return kind == DOUBLE ? nearest == 0 : numerator == 0;
    }

    /** The value of an int. */
    public final long toLong() {
        return numerator;
    }

    public final double toDouble() {
        double known = nearest;
        return !Double.isNaN(known) ? known : kind == INT ? (double) numerator : round();
    }

    private double round() {
        double size = numerator == 0 ? 0 : QuickRounding.nearest(Math.abs(numerator), denominator, exponent);
        nearest = Double.isNaN(size) ? toNum().toDouble() : numerator < 0 ? -size : size;
        return nearest;
    }

    public final Num toNum() {
        return kind == DOUBLE ? Num.approximate(nearest) : new Small(numerator, denominator, exponent, kind == INT);
    }

    public final void clear() {
        kind = EMPTY;
    }

    public final boolean set(Num number) {
        if (number instanceof Small small) {
            return small != Small.NEGATIVE_ZERO
                    && setExact(small.isInt() ? INT : EXACT_FLOAT, small.numerator, small.denominator, small.exponent);
        }
        return number instanceof Approximate approximate && approximate.unrounded == null && set(number.toDouble());
    }

    public final boolean set(Register other) {
        kind = other.kind;
        numerator = other.numerator;
        denominator = other.denominator;
        exponent = other.exponent;
        nearest = other.nearest;
        return kind != EMPTY;
    }

    public final boolean set(double value) {
        kind = DOUBLE;
        nearest = value;
        return Double.isFinite(value);
    }

    private boolean setExact(int exactKind, long above, long below, int power) {
        kind = exactKind;
        numerator = above;
        denominator = below;
        exponent = power;
        nearest = Double.NaN;
        return Small.fits(above, below, power);
    }

    public final boolean setProduct(Register a, Register b) {
        int both = a.kind | b.kind;
        if (both >= DOUBLE) {
            return both < EMPTY && set(a.toDouble() * b.toDouble());
        }
        return setExact(
                both,
                Small.multiply(a.numerator, b.numerator),
                Small.multiply(a.denominator, b.denominator),
                a.exponent + b.exponent);
    }

    public final boolean setQuotient(Register a, Register b) {
        int both = a.kind | b.kind;
        if (both >= DOUBLE) {
            return both < EMPTY && set(a.toDouble() / b.toDouble());
        }
        return b.numerator != 0
                && setExact(
                        EXACT_FLOAT,
                        Small.multiply(a.numerator, b.numerator < 0 ? -b.denominator : b.denominator),
                        Small.multiply(a.denominator, Math.abs(b.numerator)),
                        a.exponent - b.exponent);
    }

    public final boolean setSum(Register a, Register b, boolean subtract) {
        int both = a.kind | b.kind;
        if (both >= DOUBLE) {
            // The int 0 has no negative, which shows where it is taken from -0.0.
            boolean negates = subtract && !(b.kind == INT && b.numerator == 0);
            return both < EMPTY && set(negates ? a.toDouble() - b.toDouble() : a.toDouble() + b.toDouble());
        }
        int least = Math.min(a.exponent, b.exponent);
        boolean common = a.denominator == b.denominator;
        long left = Small.shift(a.numerator, a.exponent - least);
        long right = Small.shift(subtract ? -b.numerator : b.numerator, b.exponent - least);
        return common
                ? setExact(both, Small.add(left, right), a.denominator, least)
                : setExact(
                        both,
                        Small.add(Small.multiply(left, b.denominator), Small.multiply(right, a.denominator)),
                        Small.multiply(a.denominator, b.denominator),
                        least);
    }

    public final boolean setNegative(Register a) {
        if (a.kind >= DOUBLE) {
            return a.kind == DOUBLE && set(-a.nearest);
        }
        return a.numerator != 0 && setExact(a.kind, -a.numerator, a.denominator, a.exponent);
    }

    /** The base must be another register. */
    public final boolean setPower(Register base, long times) {
        if (base.kind == DOUBLE) {
            // StrictMath squares by one product too.
            return set(times == 2 ? base.nearest * base.nearest : StrictMath.pow(base.nearest, (double) times));
        }
        return (times == 2 || times == 3) && setProduct(base, base) && (times == 2 || setProduct(this, base));
    }

    /** The greatest int that is not greater or, upwards, the least that is not less. */
    public final boolean setWhole(Register a, boolean upwards) {
        if (a.kind >= DOUBLE) {
            return a.kind == DOUBLE
                    && Math.abs(a.nearest) < 0x1p62
                    && setExact(INT, (long) (upwards ? Math.ceil(a.nearest) : Math.floor(a.nearest)), 1, 0);
        }
        long above = Small.shift(a.numerator, Math.max(a.exponent, 0));
        long below = Small.shift(a.denominator, Math.max(-a.exponent, 0));
        return Small.fits(above, below, 0)
                && setExact(INT, upwards ? -Math.floorDiv(-above, below) : Math.floorDiv(above, below), 1, 0);
    }

    public final boolean isNegative() {
        return kind == DOUBLE ? nearest < 0 : numerator < 0;
    }

    public final boolean setScaled(Register a, Multiplier multiplier) {
        if (a.kind == DOUBLE) {
            return set(multiplier.divides() ? a.nearest / multiplier.operand() : a.nearest * multiplier.operand());
        }
        return a.kind != EMPTY
                && multiplier.exact() instanceof Small factor
                && setExact(
                        EXACT_FLOAT,
                        Small.multiply(a.numerator, factor.numerator),
                        Small.multiply(a.denominator, factor.denominator),
                        a.exponent + factor.exponent);
    }
}
