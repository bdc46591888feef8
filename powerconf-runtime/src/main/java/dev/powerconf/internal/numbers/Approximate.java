package dev.powerconf.internal.numbers;

import dev.powerconf.internal.problems.Fault;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A float that has met an irrational number, and is now a double. */
final class Approximate extends Num {
    private final double value;

    /** The multiple of π that a unit conversion rounded to this double, so that converting back is exact. */
    final @Nullable Factor unrounded;

    Approximate(double value, @Nullable Factor unrounded) {
        this.value = value;
        this.unrounded = unrounded;
    }

    @Override
    public boolean isInt() {
        return false;
    }

    @Override
    public int signum() {
        return value > 0 ? 1 : value < 0 ? -1 : 0;
    }

    @Override
    public double toDouble() {
        return value;
    }

    @Override
    public Fraction toFraction() {
        if (!Double.isFinite(value)) {
            throw new Fault("expected a finite number, got " + this);
        }
        return Fraction.of(new BigDecimal(value));
    }

    @Override
    public Num asFloat() {
        return this;
    }

    @Override
    public Num negate() {
        return new Approximate(-value, unrounded == null ? null : unrounded.times(Factor.of(Fraction.of(-1))));
    }

    @Override
    public Num floor() {
        return Math.abs(value) < 0x1p62 ? of((long) Math.floor(value)) : super.floor();
    }

    @Override
    public boolean isWhole() {
        return Double.isFinite(value) && value == Math.rint(value);
    }
}
