package dev.powerconf.internal.values;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Applies an operation to each item of an array, with numpy's broadcasting. */
public final class Elementwise {
    private Elementwise() {}

    public static Value map(Value value, Context context, UnaryOperator<Value> operation) {
        if (!(value instanceof ListValue list)) {
            return operation.apply(value);
        }
        List<Value> results = new ArrayList<>(list.items().size());
        for (Value item : list.items()) {
            results.add(map(item, context, operation));
        }
        return context.list(ListValue.Kind.ARRAY, results);
    }

    public static Value zip(Value a, Value b, Context context, BinaryOperator<Value> operation) {
        int depth = Math.max(a.depth(), b.depth());
        List<Value> left = a instanceof ListValue list && a.depth() == depth ? list.items() : List.of(a);
        List<Value> right = b instanceof ListValue list && b.depth() == depth ? list.items() : List.of(b);
        if (!(a instanceof ListValue && a.depth() == depth) && !(b instanceof ListValue && b.depth() == depth)) {
            return operation.apply(a, b);
        }
        if (left.size() != right.size() && left.size() != 1 && right.size() != 1) {
            throw new Fault("arrays of " + left.size() + " and " + right.size() + " items cannot be combined");
        }
        int size = left.size() == 1 ? right.size() : left.size();
        List<Value> results = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            results.add(zip(left.get(i % left.size()), right.get(i % right.size()), context, operation));
        }
        return context.list(ListValue.Kind.ARRAY, results);
    }

    /** The items at every depth, in order. */
    public static List<Value> flatten(Value value, Context context) {
        List<Value> flat = new ArrayList<>();
        map(value, context, item -> {
            flat.add(item);
            return item;
        });
        return flat;
    }

    /** As {@code numpy.array}: rows of one length, one unit for all, and floats if any is. */
    public static Value array(Value value, Context context) {
        requireRectangular(value);
        List<Value> flat = flatten(value, context);
        if (flat.stream().allMatch(Constant::isBoolean)) {
            return map(value, context, item -> item);
        }
        List<Quantity> numbers =
                flat.stream().map(item -> Coercion.quantity(item, context)).toList();
        Quantity model = numbers.stream()
                .filter(number -> !number.isPlainZero())
                .findFirst()
                .orElse(numbers.get(0));
        List<Num> magnitudes = numbers.stream()
                .map(number -> QuantityMath.alike(model, number, "make an array of", context))
                .toList();
        boolean ints = magnitudes.stream().allMatch(Num::isInt);
        Iterator<Num> next = magnitudes.iterator();
        return map(
                value,
                context,
                item -> model.with(ints ? next.next() : next.next().asFloat()));
    }

    private static void requireRectangular(Value value) {
        if (value instanceof ListValue list && list.depth() > 1) {
            for (Value row : list.items()) {
                if (!shape(row).equals(shape(list.items().get(0)))) {
                    throw new Fault("the rows of an array must all have the same length");
                }
                requireRectangular(row);
            }
        }
    }

    public static List<Integer> shape(Value value) {
        List<Integer> shape = new ArrayList<>();
        for (Value part = value;
                part instanceof ListValue list;
                part = list.items().isEmpty() ? Constant.NONE : list.items().get(0)) {
            shape.add(list.items().size());
        }
        return shape;
    }
}
