package dev.powerconf.internal.values;

import java.util.List;

/** A list, a tuple or an array. It takes over the Java list that it is given. */
public final class ListValue implements Value {
    /** An array differs from the others in that arithmetic acts on each item. */
    public enum Kind {
        LIST,
        TUPLE,
        ARRAY
    }

    private final Kind kind;
    private final List<Value> items;
    private final long weight;
    private final int depth;

    private byte direction;

    public ListValue(Kind kind, List<Value> items) {
        long sum = 1;
        int deepest = 0;
        for (int i = 0; i < items.size(); i++) {
            sum += items.get(i).weight();
            deepest = Math.max(deepest, items.get(i).depth());
        }
        this.kind = kind;
        this.items = items;
        this.weight = sum;
        this.depth = deepest + 1;
    }

    private ListValue(List<Value> items, long weight, int depth) {
        this.kind = Kind.LIST;
        this.items = items;
        this.weight = weight;
        this.depth = depth;
    }

    /** A list whose items are made on demand, and so must not be gone through to be weighed. */
    public static ListValue unweighed(List<Value> items, long weight, int depth) {
        return new ListValue(items, weight, depth);
    }

    public static ListValue tuple(Value... items) {
        return new ListValue(Kind.TUPLE, List.of(items));
    }

    public static boolean isArray(Value value) {
        return value instanceof ListValue list && list.kind == Kind.ARRAY;
    }

    /** 1 if its numbers have been found to rise strictly, -1 if to fall, else 0. A race only repeats that search. */
    public int knownDirection() {
        return direction;
    }

    public void noteDirection(int found) {
        direction = (byte) found;
    }

    public Kind kind() {
        return kind;
    }

    public List<Value> items() {
        return items;
    }

    @Override
    public long weight() {
        return weight;
    }

    @Override
    public int depth() {
        return depth;
    }
}
