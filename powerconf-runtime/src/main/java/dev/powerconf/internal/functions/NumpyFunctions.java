package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Comparisons;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Elementwise;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityMath;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** The common part of {@code numpy} that is not in another family. */
final class NumpyFunctions {
    static final Table TABLE = new Table()
            .constant("numpy.pi", Quantity.of(Num.approximate(Math.PI)))
            .constant("numpy.e", Quantity.of(Num.approximate(Math.E)))
            .constant("numpy.inf", Quantity.of(Num.approximate(Double.POSITIVE_INFINITY)))
            .constant("numpy.nan", Quantity.of(Num.approximate(Double.NaN)))
            .add("numpy.array numpy.asarray", "object", a -> Elementwise.array(a.get(0), a.context()))
            .add("numpy.zeros", "shape", a -> filled(a, 0))
            .add("numpy.ones", "shape", a -> filled(a, 1))
            .add("numpy.sqrt", "x", a -> a.each(0, x -> QuantityMath.sqrt(x, a.context())))
            .add("numpy.square", "x", a -> a.each(0, x -> Operator.POWER.compute(x, Quantity.of(2), a.context())))
            .add(
                    "numpy.abs numpy.absolute",
                    "x",
                    a -> a.each(0, x -> x.with(x.magnitude().abs())))
            .add("numpy.fabs", "x", a -> a.each(0, MathBasics::magnitude))
            .add(
                    "numpy.sign",
                    "x",
                    a -> a.each(
                            0,
                            x -> Quantity.of(
                                    x.magnitude().isNaN()
                                            ? x.magnitude()
                                            : like(
                                                    x.magnitude(),
                                                    Num.of(x.magnitude().signum())))))
            .add("numpy.floor", "x", a -> rounded(a, Num::floor))
            .add("numpy.ceil", "x", a -> rounded(a, Num::ceil))
            .add("numpy.trunc", "x", a -> rounded(a, Num::truncate))
            .add("numpy.round numpy.around numpy.rint", "a decimals?", NumpyFunctions::round)
            .add("numpy.add", "x1 x2", operation(Operator.ADD))
            .add("numpy.subtract", "x1 x2", operation(Operator.SUBTRACT))
            .add("numpy.multiply", "x1 x2", operation(Operator.MULTIPLY))
            .add("numpy.divide numpy.true_divide", "x1 x2", operation(Operator.DIVIDE))
            .add("numpy.floor_divide", "x1 x2", operation(Operator.FLOOR_DIVIDE))
            .add("numpy.mod numpy.remainder", "x1 x2", operation(Operator.MODULO))
            .add("numpy.power", "x1 x2", operation(Operator.POWER))
            .add("numpy.negative", "x", a -> a.each(0, x -> x.with(x.magnitude().negate())))
            .add("numpy.where", "condition x y", NumpyFunctions::choose)
            .add("numpy.hypot", "x1 x2", a -> a.pairs((x, y) -> MathBasics.hypot(List.of(x, y), a.context())))
            .add("numpy.minimum", "x1 x2", a -> a.pairs((x, y) -> bounded(x, y, -1, a.context())))
            .add("numpy.maximum", "x1 x2", a -> a.pairs((x, y) -> bounded(x, y, 1, a.context())))
            .add(
                    "numpy.clip",
                    "a a_min a_max",
                    a -> a.each(0, x -> {
                        Quantity raised = a.has(1) ? bounded(x, a.quantity(1), 1, a.context()) : x;
                        return a.has(2) ? bounded(raised, a.quantity(2), -1, a.context()) : raised;
                    }))
            .add("numpy.sum", "a", NumpyFunctions::sum)
            .add(
                    "numpy.prod",
                    "a",
                    a -> NumericFunctions.fold(Operator.MULTIPLY, Quantity.of(1), flat(a, 0), a.context()))
            .add("numpy.mean", "a", NumpyFunctions::mean)
            .add("numpy.min", "a", a -> extreme(a, -1))
            .add("numpy.max", "a", a -> extreme(a, 1))
            .add("numpy.cumsum", "a", NumpyFunctions::runningSums)
            .add("numpy.interp", "x xp fp left? right?", Interpolation::apply);

    private NumpyFunctions() {}

    private static Builtin.Body operation(Operator operator) {
        return a -> a.pairs((x, y) -> operator.compute(x, y, a.context()));
    }

    /** None stands in the places of the second array until it is known. */
    private static Value choose(Arguments a) {
        Context context = a.context();
        Value first = Elementwise.zip(
                a.get(0),
                Coercion.acting(a.get(1), context),
                context,
                (condition, x) -> Coercion.truth(condition) ? Coercion.quantity(x, context) : Constant.NONE);
        Value both = Elementwise.zip(
                first, Coercion.acting(a.get(2), context), context, (x, y) -> x == Constant.NONE ? y : x);
        return Elementwise.array(both, context);
    }

    static Value runningSums(Arguments a) {
        List<Value> sums = new ArrayList<>();
        for (Value item : flat(a, 0)) {
            sums.add(sums.isEmpty() ? item : Operator.ADD.apply(sums.get(sums.size() - 1), item, a.context()));
        }
        return a.context().list(ListValue.Kind.ARRAY, sums);
    }

    static Value round(Arguments a) {
        return rounded(a, x -> x.round(a.integer(1, 0)));
    }

    private static Num like(Num model, Num value) {
        return model.isInt() ? value : value.asFloat();
    }

    private static Value rounded(Arguments a, UnaryOperator<Num> rounding) {
        return a.each(
                0, x -> x.magnitude().isFinite() ? x.with(like(x.magnitude(), rounding.apply(x.magnitude()))) : x);
    }

    /** The greater or the lesser of two, in the unit of the first. */
    private static Quantity bounded(Quantity x, Quantity y, int sign, Context context) {
        Quantity first = QuantityMath.leading(x, y);
        Num other = QuantityMath.alike(first, y, "compare", context);
        boolean second = other.isNaN() || (!x.magnitude().isNaN() && sign * other.compare(x.magnitude()) > 0);
        return first.with(second ? like(x.magnitude(), other) : like(other, x.magnitude()));
    }

    private static Value filled(Arguments a, int number) {
        List<Value> sizes = new ArrayList<>(Elementwise.flatten(a.get(0), a.context()));
        Collections.reverse(sizes);
        Value filled = Quantity.of(Num.of(number).asFloat());
        for (Value size : sizes) {
            filled = a.context()
                    .list(
                            ListValue.Kind.ARRAY,
                            Collections.nCopies(a.context().reserve(Coercion.integer(size, a.context())), filled));
        }
        return filled;
    }

    static List<Value> flat(Arguments a, int position) {
        return Elementwise.flatten(
                Elementwise.array(Coercion.acting(a.get(position), a.context()), a.context()), a.context());
    }

    static Value sum(Arguments a) {
        return NumericFunctions.fold(Operator.ADD, Quantity.of(0), flat(a, 0), a.context());
    }

    static Value extreme(Arguments a, int sign) {
        List<Value> items = flat(a, 0);
        return items.stream()
                .filter(Comparisons::isNaN)
                .findFirst()
                .orElseGet(() -> NumericFunctions.extreme(items, Constant.NONE, sign, a.context()));
    }

    /** Works on magnitudes, since a mean of temperatures has a meaning where their sum has none. */
    static Value mean(Arguments a) {
        List<Quantity> items = a.quantities(flat(a, 0));
        if (items.isEmpty() || items.get(0).unit().isLevel()) {
            throw new Fault(
                    items.isEmpty()
                            ? "an empty list has no mean"
                            : "the mean of levels is ambiguous; convert them with .to('mW'), or take .magnitude");
        }
        Num total = items.stream()
                .map(Quantity::magnitude)
                .reduce(Num.of(0), (x, y) -> a.context().checked(x.plus(y)));
        return items.get(0).with(total.dividedBy(Num.of(items.size())));
    }
}
