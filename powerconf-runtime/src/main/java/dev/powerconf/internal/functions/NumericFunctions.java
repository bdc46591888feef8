package dev.powerconf.internal.functions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Comparisons;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.FunctionValue;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.List;

/** Python's built-in functions of numbers. */
final class NumericFunctions {
    static final Table TABLE = new Table()
            .add("abs", "x", a -> a.each(0, x -> x.with(x.magnitude().abs())))
            .add(
                    "round",
                    "number ndigits?",
                    a -> a.each(
                            0,
                            x -> x.with(
                                    a.has(1)
                                            ? x.magnitude().round(a.integer(1))
                                            : x.magnitude().round(0).floor())))
            .add("min", "*values key? default?", a -> extreme(a, -1))
            .add("max", "*values key? default?", a -> extreme(a, 1))
            .add(
                    "sum",
                    "iterable start?",
                    a -> fold(Operator.ADD, a.has(1) ? a.get(1) : Quantity.of(0), a.items(0), a.context()))
            .add(
                    "divmod",
                    "x y",
                    a -> ListValue.tuple(
                            Operator.FLOOR_DIVIDE.compute(a.quantity(0), a.quantity(1), a.context()),
                            Operator.MODULO.compute(a.quantity(0), a.quantity(1), a.context())))
            .add("interpolate", "x xs ys scale?", a -> TableLookup.apply(a))
            .add("pow", "base exp", a -> Operator.POWER.apply(a.get(0), a.get(1), a.context()));

    private NumericFunctions() {}

    static Value fold(Operator operator, Value start, List<Value> items, Context context) {
        Value total = start;
        for (Value item : items) {
            total = operator.apply(
                    total, operator == Operator.MULTIPLY ? Coercion.quantity(item, context) : item, context);
        }
        return total;
    }

    private static Value extreme(Arguments a, int sign) {
        List<Value> items = a.rest().size() == 1 ? Coercion.items(a.rest().get(0), a.context()) : a.rest();
        return items.isEmpty() && a.has(1) ? a.get(1) : extreme(items, a.get(0), sign, a.context());
    }

    static Value extreme(List<Value> items, Value key, int sign, Context context) {
        if (items.isEmpty()) {
            throw new Fault("an empty list has no " + (sign > 0 ? "maximum" : "minimum"));
        }
        Value best = items.get(0);
        Value bestKey = keyOf(best, key, context);
        for (Value item : items.subList(1, items.size())) {
            Value itemKey = keyOf(item, key, context);
            if (!Comparisons.isNaN(itemKey)
                    && !Comparisons.isNaN(bestKey)
                    && sign * Integer.signum(Comparisons.order(itemKey, bestKey, context)) > 0) {
                best = item;
                bestKey = itemKey;
            }
        }
        return best;
    }

    static Value keyOf(Value item, Value key, Context context) {
        if (key instanceof FunctionValue function) {
            return function.call(new Value[] {item}, List.of(), context);
        }
        if (key != Constant.NONE) {
            throw new Fault("key must be a function, such as abs or len");
        }
        return item;
    }
}
