package dev.powerconf.internal.numbers;

/** An exact number beyond machine words. */
final class Big extends Num {
    private final Fraction value;
    private final boolean isInt;

    Big(Fraction value, boolean isInt) {
        this.value = value;
        this.isInt = isInt;
    }

    @Override
    public boolean isInt() {
        return isInt;
    }

    @Override
    public int signum() {
        return value.signum();
    }

    @Override
    public double toDouble() {
        double nearest = value.toDouble();
        if (Double.isInfinite(nearest)) {
            throw tooLarge();
        }
        return nearest;
    }

    @Override
    public Fraction toFraction() {
        return value;
    }

    @Override
    public Num asFloat() {
        return isInt ? of(value) : this;
    }

    @Override
    public Num negate() {
        return new Big(value.negate(), isInt);
    }

    @Override
    public int extraBits() {
        return value.bits();
    }
}
