package dev.powerconf.internal.functions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Comparisons;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Elementwise;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** The methods of dicts, lists and arrays that change nothing. */
final class CollectionMethods {
    static final Table DICTS = new Table()
            .add("keys", "self", a -> a.context().list(a.items(0)))
            .add("values", "self", a -> entries(a, (key, value) -> value))
            .add("items", "self", a -> entries(a, ListValue::tuple))
            .add(
                    "get",
                    "self key default?",
                    a -> Objects.requireNonNullElse(((MapValue) a.get(0)).get(a.get(1), a.context()), a.get(2)));

    static final Table LISTS = new Table()
            .add(
                    "index",
                    "self value",
                    a -> Quantity.of(matches(a)
                            .findFirst()
                            .orElseThrow(() -> new Fault(Printing.describe(a.get(1)) + " is not in the list"))))
            .add("count", "self value", a -> Quantity.of(matches(a).count()))
            .add("tolist", "self", a -> toList(a.get(0), a.context()))
            .add(
                    "size",
                    "self",
                    a -> Quantity.of(Elementwise.flatten(a.get(0), a.context()).size()))
            .add(
                    "shape",
                    "self",
                    a -> ListValue.tuple(Elementwise.shape(a.get(0)).stream()
                            .map(size -> Quantity.of(size.longValue()))
                            .toArray(Value[]::new)))
            .add("sum", "self", a -> NumpyFunctions.sum(a))
            .add("cumsum", "self", a -> NumpyFunctions.runningSums(a))
            .add("round", "self decimals?", a -> NumpyFunctions.round(a))
            .add("mean", "self", a -> NumpyFunctions.mean(a))
            .add("min", "self", a -> NumpyFunctions.extreme(a, -1))
            .add("max", "self", a -> NumpyFunctions.extreme(a, 1));

    private CollectionMethods() {}

    private static Value entries(Arguments a, BinaryOperator<Value> pick) {
        MapValue map = (MapValue) a.get(0);
        return a.context()
                .list(IntStream.range(0, map.size())
                        .mapToObj(i -> pick.apply(map.keyAt(i), map.valueAt(i)))
                        .toList());
    }

    private static IntStream matches(Arguments a) {
        List<Value> items = a.items(0);
        return IntStream.range(0, items.size()).filter(i -> Comparisons.equal(items.get(i), a.get(1), a.context()));
    }

    private static Value toList(Value value, Context context) {
        return value instanceof ListValue list
                ? context.list(
                        list.items().stream().map(item -> toList(item, context)).toList())
                : value;
    }
}
