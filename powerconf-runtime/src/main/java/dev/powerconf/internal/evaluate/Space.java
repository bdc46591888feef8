package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Axis;
import dev.powerconf.internal.plan.Branch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The combinations of a plan's axes. An outermost axis with more than one value is a digit of the index, and has a bit
 * in dependency masks; the axes inside its values are folded into that digit.
 *
 * <p>A position is an array: the choice of each axis by its id, then one slot for each digit that holds nested axes.
 */
final class Space {
    /** One value for every axis, as far as axis-free cells can tell. */
    static final long[] ANYWHERE = {};

    private final long[] lengths;
    private final long[] sizes;

    /** For an axis with others inside it: those of each value, and the digit at which each value starts. */
    private final Map<Axis, List<List<Axis>>> nested = new HashMap<>();

    private final long[][] starts;
    private final List<Axis> digits = new ArrayList<>();
    private final int[] bits;
    private final int[] slots;
    private final long[] radices;
    private final long size;
    private int width;

    /** Throws {@link ArithmeticException} where the count overflows. */
    Space(List<Axis> axes, long[] lengths) {
        this.lengths = lengths;
        this.sizes = new long[axes.size()];
        this.starts = new long[axes.size()][];
        this.bits = new int[axes.size()];
        this.width = axes.size();
        for (Axis axis : axes) {
            Branch branch = axis.branch();
            if (branch != null && branch.choice() < lengths[branch.axis().id()]) {
                inside(branch.axis()).get(branch.choice()).add(axis);
            }
        }
        for (int id = axes.size() - 1; id >= 0; id--) {
            measure(axes.get(id));
        }
        long product = 1;
        for (Axis axis : axes) {
            bits[axis.id()] =
                    axis.branch() != null ? bits[axis.outermost().id()] : sizes[axis.id()] > 1 ? digits.size() : -1;
            if (axis.branch() == null && sizes[axis.id()] > 1) {
                digits.add(axis);
                product = Math.multiplyExact(product, sizes[axis.id()]);
            }
        }
        this.size = product;
        this.slots = new int[digits.size()];
        this.radices = new long[digits.size()];
        for (int bit = 0; bit < slots.length; bit++) {
            slots[bit] = nested.containsKey(digits.get(bit))
                    ? width++
                    : digits.get(bit).id();
            radices[bit] = sizes[digits.get(bit).id()];
        }
    }

    private List<List<Axis>> inside(Axis axis) {
        List<List<Axis>> byChoice = nested.get(axis);
        if (byChoice == null) {
            byChoice = new ArrayList<>();
            while (byChoice.size() < lengths[axis.id()]) {
                byChoice.add(new ArrayList<>());
            }
            nested.put(axis, byChoice);
        }
        return byChoice;
    }

    private void measure(Axis axis) {
        List<List<Axis>> byChoice = nested.get(axis);
        long total = byChoice == null ? lengths[axis.id()] : 0;
        starts[axis.id()] = new long[byChoice == null ? 0 : byChoice.size()];
        for (int choice = 0; byChoice != null && choice < byChoice.size(); choice++) {
            starts[axis.id()][choice] = total;
            long product = 1;
            for (Axis inner : byChoice.get(choice)) {
                product = Math.multiplyExact(product, sizes[inner.id()]);
            }
            total = Math.addExact(total, product);
        }
        sizes[axis.id()] = total;
    }

    long size() {
        return size;
    }

    int digitCount() {
        return slots.length;
    }

    long allAxes() {
        return (1L << slots.length) - 1;
    }

    long maskOf(Axis axis) {
        return bits[axis.id()] < 0 ? 0 : 1L << bits[axis.id()];
    }

    long radix(int bit) {
        return radices[bit];
    }

    /** Where a position holds a digit. */
    int slot(int bit) {
        return slots[bit];
    }

    long[] origin() {
        return new long[width];
    }

    long combinations(long mask) {
        long product = 1;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            product *= radices[Long.numberOfTrailingZeros(rest)];
        }
        return product;
    }

    /** The number of a position among the combinations of some axes. */
    long key(long[] position, long mask) {
        long key = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            key = key * radices[bit] + position[slots[bit]];
        }
        return key;
    }

    /** The position with that number among the combinations of some axes, and the first value of the others. */
    long[] position(long key, long mask) {
        long[] position = origin();
        long rest = key;
        for (int bit = slots.length - 1; rest != 0; bit--) {
            if ((mask >> bit & 1) != 0) {
                long above = rest / radices[bit];
                set(position, bit, rest - above * radices[bit]);
                rest = above;
            }
        }
        return position;
    }

    /** Turns a position into the next one without dividing, and returns the slowest digit that has moved. */
    int advance(long[] position) {
        int bit = slots.length - 1;
        for (; position[slots[bit]] + 1 == radices[bit]; bit--) {
            set(position, bit, 0);
        }
        set(position, bit, position[slots[bit]] + 1);
        return bit;
    }

    /** The axes in which two positions differ. */
    long difference(long[] a, long[] b) {
        long mask = 0;
        for (int bit = 0; bit < slots.length; bit++) {
            mask |= a[slots[bit]] == b[slots[bit]] ? 0 : 1L << bit;
        }
        return mask;
    }

    void set(long[] position, int bit, long digit) {
        position[slots[bit]] = digit;
        if (slots[bit] >= lengths.length) {
            unfold(position, digits.get(bit), digit);
        }
    }

    private void unfold(long[] position, Axis axis, long digit) {
        List<List<Axis>> byChoice = nested.get(axis);
        if (byChoice == null) {
            position[axis.id()] = digit;
            return;
        }
        int found = Arrays.binarySearch(starts[axis.id()], digit);
        int choice = found >= 0 ? found : -found - 2;
        position[axis.id()] = choice;
        long rest = digit - starts[axis.id()][choice];
        for (int i = byChoice.get(choice).size() - 1; i >= 0; i--) {
            Axis inner = byChoice.get(choice).get(i);
            unfold(position, inner, rest % sizes[inner.id()]);
            rest /= sizes[inner.id()];
        }
    }
}
