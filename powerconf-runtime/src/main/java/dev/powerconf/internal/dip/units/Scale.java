package dev.powerconf.internal.dip.units;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.Powers;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.units.DimensionNames;
import dev.powerconf.internal.units.Power;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Quantity;

/**
 * A unit of DIP: what a node's numbers count. It is a multiple of one of powerconf's units, or a level above one.
 *
 * @param multipliedOut whether powerconf has no name for it, so that its numbers become floats in {@code unit}
 * @param stepsPerDecade for a level, by how much it rises when the amount grows tenfold; else 0
 */
public record Scale(String written, Factor factor, Unit unit, boolean multipliedOut, int stepsPerDecade) {
    public static final Scale ONE = of("1", Unit.NONE);

    private static final Num TEN = Num.of(10);

    public static Scale of(String written, Unit unit) {
        return new Scale(written, Factor.ONE, unit, false, 0);
    }

    static Scale multiple(String written, Factor factor, Unit unit) {
        if (factor.fraction().bits() > Num.EXACT_BITS || Math.abs(factor.piPower()) > 100) {
            throw new Fault("the size of this unit is past the fixed limit");
        }
        return new Scale(written, factor, unit, true, 0);
    }

    /** A file's own unit, which is this many of that one. */
    public Scale times(String name, Num size) {
        if (!isProportional() || !size.isFinite() || size.signum() <= 0) {
            throw new Fault("the unit " + Spelling.shorten(name)
                    + " must be a positive multiple of a unit that starts at zero, such as 20 um");
        }
        return multiple(name, Factor.of(size).times(factor), unit);
    }

    Scale writtenAs(String text) {
        return new Scale(text, factor, unit, multipliedOut, stepsPerDecade);
    }

    Scale times(Scale other) {
        Unit product = part().joined(other.part());
        return multipliedOut || other.multipliedOut
                ? multiple(written, factor.times(other.factor), product)
                : of(written, product);
    }

    Scale pow(Power power) {
        Unit raised = part().pow(power);
        if ((long) factor.fraction().bits() * Math.abs(power.numerator()) > 16L * Num.EXACT_BITS) {
            throw new Fault("the size of this unit is past the fixed limit");
        }
        return multipliedOut
                ? multiple(written, factor.pow(power.numerator(), power.denominator()), raised)
                : of(written, raised);
    }

    /** What it is in a compound unit, where a degree is an interval. */
    private Unit part() {
        if (stepsPerDecade != 0 || unit.isLevel()) {
            throw new Fault(written + " is a level, and cannot be part of a compound unit");
        }
        return unit.isOffset() ? unit.interval() : unit;
    }

    boolean isProportional() {
        return stepsPerDecade == 0 && unit.isProportional();
    }

    /** The amount that a number in this unit stands for. */
    public Quantity quantity(Num number) {
        Num linear = stepsPerDecade == 0
                ? number
                : Powers.pow(TEN, number.dividedBy(Num.of(stepsPerDecade)), Limits.DEFAULT);
        return new Quantity(multipliedOut ? factor.apply(linear) : linear, unit);
    }

    /** The reverse of {@link #quantity}, from a magnitude in {@link #unit}. */
    Num number(Num magnitude) {
        Num linear = multipliedOut ? Factor.ONE.dividedBy(factor).apply(magnitude) : magnitude;
        return stepsPerDecade == 0 ? linear : Powers.log(linear, TEN).times(Num.of(stepsPerDecade));
    }

    /** Whether a number means the same in both, as in {@code l} and {@code dm3}. */
    public boolean isSameAs(Scale other) {
        if (stepsPerDecade != other.stepsPerDecade) {
            return false;
        }
        return (unit.isProportional() && other.unit.isProportional())
                ? unit.bases().equals(other.unit.bases())
                        && factor.times(unit.factor()).equals(other.factor.times(other.unit.factor()))
                : unit.equals(other.unit) && factor.equals(other.factor);
    }

    /** Such as "a length (cm)". */
    public String describe() {
        return DimensionNames.of(unit) + (written.equals("1") ? "" : " (" + Spelling.shorten(written) + ")");
    }
}
