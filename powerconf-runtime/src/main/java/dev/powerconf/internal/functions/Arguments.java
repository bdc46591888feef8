package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Elementwise;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The arguments of one call, by the position of their parameter. */
record Arguments(Value[] slots, List<Value> rest, Map<String, Value> keywords, Context context) {
    /** Whether an optional argument is given, and is not {@code None}. */
    boolean has(int position) {
        return get(position) != Constant.NONE;
    }

    Value get(int position) {
        return position < slots.length && slots[position] != null ? slots[position] : Constant.NONE;
    }

    Quantity quantity(int position) {
        return Coercion.quantity(get(position), context);
    }

    /** A plain number, or a dimensionless quantity reduced to one. */
    Num number(int position) {
        return quantity(position).reduce();
    }

    long integer(int position) {
        return Coercion.integer(get(position), context);
    }

    long integer(int position, long otherwise) {
        return has(position) ? integer(position) : otherwise;
    }

    boolean flag(int position, boolean otherwise) {
        return has(position) ? Coercion.truth(get(position)) : otherwise;
    }

    String text(int position) {
        context.spend(get(position).weight());
        return Coercion.text(get(position));
    }

    List<Value> items(int position) {
        return Coercion.items(get(position), context);
    }

    List<Quantity> quantities(List<Value> values) {
        return values.stream().map(value -> Coercion.quantity(value, context)).toList();
    }

    /** Applies an operation to a quantity, or to each one in a list. */
    Value each(int position, Function<Quantity, Value> operation) {
        return Elementwise.map(
                Coercion.acting(get(position), context),
                context,
                item -> operation.apply(Coercion.quantity(item, context)));
    }

    /** Applies an operation to the first two arguments, item by item. */
    Value pairs(BiFunction<Quantity, Quantity, Value> operation) {
        return Elementwise.zip(
                Coercion.acting(get(0), context),
                Coercion.acting(get(1), context),
                context,
                (a, b) -> operation.apply(Coercion.quantity(a, context), Coercion.quantity(b, context)));
    }
}
