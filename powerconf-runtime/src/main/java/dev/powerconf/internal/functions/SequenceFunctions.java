package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Comparisons;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Indexing;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Python's built-in functions of lists and dicts. */
final class SequenceFunctions {
    static final Table TABLE = new Table()
            .add("len", "x", a -> Quantity.of(length(a)))
            .add("range", "start stop? step?", SequenceFunctions::range)
            .add("list", "iterable?", a -> a.context().list(a.has(0) ? a.items(0) : List.of()))
            .add("tuple", "iterable?", a -> a.context().list(ListValue.Kind.TUPLE, a.has(0) ? a.items(0) : List.of()))
            .add("dict", "pairs? **entries", SequenceFunctions::dict)
            .add("sorted", "iterable key? reverse?", SequenceFunctions::sorted)
            .add("reversed", "sequence", a -> {
                List<Value> items = new ArrayList<>(a.items(0));
                Collections.reverse(items);
                return a.context().list(items);
            })
            .add("zip", "*iterables strict?", SequenceFunctions::zip)
            .add("enumerate", "iterable start?", a -> {
                List<Value> pairs = new ArrayList<>();
                Num start = Num.of(a.integer(1, 0));
                a.items(0)
                        .forEach(item ->
                                pairs.add(ListValue.tuple(Quantity.of(start.plus(Num.of(pairs.size()))), item)));
                return a.context().list(pairs);
            })
            .add("any", "iterable", a -> Constant.of(a.items(0).stream().anyMatch(Coercion::truth)))
            .add("all", "iterable", a -> Constant.of(a.items(0).stream().allMatch(Coercion::truth)));

    private SequenceFunctions() {}

    private static int length(Arguments a) {
        if (a.get(0) instanceof Text) {
            return (int) a.text(0).codePoints().count();
        }
        return a.get(0) instanceof ListValue list
                ? list.items().size()
                : a.get(0) instanceof MapValue map ? map.size() : a.items(0).size();
    }

    private static Value range(Arguments a) {
        Num start = a.has(1) ? IntegerFunctions.whole(a, a.get(0)) : Num.of(0);
        Num stop = IntegerFunctions.whole(a, a.get(a.has(1) ? 1 : 0));
        Num step = a.has(2) ? IntegerFunctions.whole(a, a.get(2)) : Num.of(1);
        return a.context().list(Ranges.steps(Quantity.of(start), stop, step, a.context()));
    }

    private static Value dict(Arguments a) {
        List<Value> flat = new ArrayList<>();
        for (Value item : a.has(0) ? a.items(0) : List.<Value>of()) {
            List<Value> pair = a.get(0) instanceof MapValue map
                    ? List.of(item, Indexing.item(map, item, a.context()))
                    : Coercion.items(item, a.context());
            if (pair.size() != 2) {
                throw new Fault("dict needs pairs of a key and a value");
            }
            flat.addAll(pair);
        }
        a.keywords().forEach((key, value) -> flat.addAll(List.of(new Text(key), value)));
        return MapValue.of(flat, a.context());
    }

    private static Value sorted(Arguments a) {
        List<Value> items = a.items(0);
        List<Value> keys = items.stream()
                .map(item -> NumericFunctions.keyOf(item, a.get(1), a.context()))
                .toList();
        Comparator<Integer> order = (i, j) -> Comparisons.order(keys.get(i), keys.get(j), a.context());
        try {
            return a.context()
                    .list(IntStream.range(0, items.size())
                            .boxed()
                            .sorted(a.flag(2, false) ? order.reversed() : order)
                            .map(items::get)
                            .toList());
        } catch (IllegalArgumentException inconsistent) {
            throw new Fault("these items have no one order: they mix text with quantities, or hold NaN");
        }
    }

    private static Value zip(Arguments a) {
        List<List<Value>> lists =
                a.rest().stream().map(each -> Coercion.items(each, a.context())).toList();
        int shortest = lists.stream().mapToInt(List::size).min().orElse(0);
        if (a.flag(0, false) && lists.stream().anyMatch(list -> list.size() != shortest)) {
            throw new Fault("the lists given to zip differ in length");
        }
        return a.context()
                .list(IntStream.range(0, shortest)
                        .<Value>mapToObj(i -> new ListValue(
                                ListValue.Kind.TUPLE,
                                lists.stream().map(list -> list.get(i)).toList()))
                        .toList());
    }
}
