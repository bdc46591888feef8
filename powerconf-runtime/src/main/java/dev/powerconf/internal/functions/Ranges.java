package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.Powers;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityMath;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;

/** Evenly spaced values, exact where they can be. The ends may be quantities, also as text. */
final class Ranges {
    static final Table TABLE = new Table()
            .add("linspace numpy.linspace", "start stop num? endpoint?", a -> array(linear(a), a))
            .add("geomspace numpy.geomspace", "start stop num? endpoint?", Ranges::geometric)
            .add("numpy.logspace", "start stop num? endpoint? base?", a -> {
                Value base = a.has(4) ? a.quantity(4) : Quantity.of(10);
                return array(
                        linear(a).stream()
                                .map(exponent -> Operator.POWER.apply(base, exponent, a.context()))
                                .toList(),
                        a);
            })
            .add("arange numpy.arange", "start stop? step?", Ranges::arange);

    private Ranges() {}

    private static Value array(List<Value> items, Arguments a) {
        return a.context().list(ListValue.Kind.ARRAY, items);
    }

    private static int count(Arguments a) {
        if (a.integer(2, 50) < 0) {
            throw new Fault("the number of values cannot be negative");
        }
        return a.context().reserve(a.integer(2, 50));
    }

    private static Num intervals(Arguments a) {
        return Num.of(Math.max(1, a.integer(2, 50) - (a.flag(3, true) ? 1 : 0)));
    }

    private static List<Value> linear(Arguments a) {
        Quantity start = QuantityMath.leading(a.quantity(0), a.quantity(1));
        Num stop = QuantityMath.alike(start, a.quantity(1), "make a range between", a.context());
        Num intervals = intervals(a);
        Num step = stop.minus(start.magnitude()).dividedBy(intervals);
        List<Value> items = new ArrayList<>();
        for (int i = 0, count = count(a); i < count; i++) {
            Num value = i == 0
                    ? start.magnitude()
                    : Num.of(i).compare(intervals) == 0
                            ? stop
                            : start.magnitude().plus(step.times(Num.of(i)));
            items.add(start.with(a.context().checked(value.asFloat())));
        }
        return items;
    }

    private static Value geometric(Arguments a) {
        Quantity start = a.quantity(0);
        Num stop = QuantityMath.alike(start, a.quantity(1), "make a range between", a.context());
        if (!start.unit().isProportional() || start.magnitude().signum() * stop.signum() <= 0) {
            throw new Fault(
                    "the ends of a geometric range must have the same sign, and a unit that starts at zero; neither can be zero");
        }
        Num ratio = stop.dividedBy(start.magnitude());
        List<Value> items = new ArrayList<>();
        for (int i = 0, count = count(a); i < count; i++) {
            Num exponent = Num.of(i).dividedBy(intervals(a));
            a.context().spend(4 + ratio.extraBits());
            Num value = i == 0
                    ? start.magnitude()
                    : exponent.isWhole()
                            ? stop
                            : start.magnitude()
                                    .times(Powers.pow(
                                            ratio, exponent, a.context().limits()));
            items.add(start.with(value.asFloat()));
        }
        return array(items, a);
    }

    private static Value arange(Arguments a) {
        Quantity stop = a.quantity(a.has(1) ? 1 : 0);
        Quantity start = QuantityMath.leading(a.has(1) ? a.quantity(0) : Quantity.of(0), stop);
        Num end = QuantityMath.alike(start, stop, "make a range between", a.context());
        if (!a.has(2) && !start.isPlain()) {
            throw new Fault("a range of quantities needs a step, as in arange('0 mm', '5 mm', '1 mm')");
        }
        Quantity given = a.has(2) ? a.quantity(2) : Quantity.of(1);
        Unit stepUnit = start.unit().isOffset()
                ? start.unit().interval()
                : start.unit().isLevel() ? a.context().unit("dB") : start.unit();
        Num step =
                QuantityMath.alike(new Quantity(start.magnitude(), stepUnit), given, "make a range from", a.context());
        return array(
                steps(
                        end.isInt() && step.isInt()
                                ? start
                                : start.with(start.magnitude().asFloat()),
                        end,
                        step,
                        a.context()),
                a);
    }

    static List<Value> steps(Quantity start, Num stop, Num step, Context context) {
        if (step.isZero()) {
            throw new Fault("the step of a range cannot be zero");
        }
        int count = context.reserve(
                start.magnitude().minus(stop).floorDivide(step).negate().toSaturatedLong());
        List<Value> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(start.with(context.checked(start.magnitude().plus(step.times(Num.of(i))))));
        }
        return items;
    }
}
