package dev.powerconf.internal.evaluate;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Holds one immutable result for each combination of some axes, for all threads. A race only repeats work. The caches
 * of a document share one budget, so memory is bounded however long the sweep.
 */
public final class AxisCache<T> {
    private static final int MOST_COMBINATIONS = 1 << 14;
    private static final int NEARLY_FULL = 2048;

    /** Where a position holds the digit of each axis, and what that digit is worth in a key. */
    private final int[] slots;

    private final int[] strides;
    private final int size;
    private final AtomicLong room;
    private @Nullable Object @Nullable [] entries;

    private AxisCache(Space space, long mask, AtomicLong room) {
        this.slots = new int[Long.bitCount(mask)];
        this.strides = new int[slots.length];
        int stride = 1;
        for (int bit = space.digitCount() - 1, i = 0; i < slots.length; bit--) {
            if ((mask >> bit & 1) != 0) {
                slots[i] = space.slot(bit);
                strides[i++] = stride;
                stride *= (int) space.radix(bit);
            }
        }
        this.size = stride;
        this.room = room;
    }

    /** Returns null where no combination would recur, or there are too many. */
    static <T> @Nullable AxisCache<T> of(Space space, long mask, AtomicLong room) {
        return (mask == 0 || mask != space.allAxes()) && space.combinations(mask) <= MOST_COMBINATIONS
                ? new AxisCache<>(space, mask, room)
                : null;
    }

    @SuppressWarnings("unchecked") // put takes only a T
    public @Nullable T get(Evaluation at) {
        Object[] table = entries;
        return table == null ? null : (T) table[key(at.position)];
    }

    private int key(long[] position) {
        int key = 0;
        for (int i = 0; i < slots.length; i++) {
            key += (int) position[slots[i]] * strides[i];
        }
        return key;
    }

    /** False once it is not worth weighing a result. */
    public boolean hasRoom() {
        return slots.length == 0 || room.get() > NEARLY_FULL;
    }

    /**
     * Says whether there was room. The weight is in nodes. What depends on no axis is held once, and is always kept.
     */
    public boolean put(Evaluation at, T result, long weight) {
        Object[] table = entries;
        long cost = slots.length == 0 ? 0 : weight + (table == null ? size / 16 : 0);
        if (cost > 0 && room.get() < cost) {
            return false;
        }
        room.addAndGet(-cost);
        if (table == null) {
            // Written once: each write takes this object's cache line from the threads that read it.
            table = new Object[size];
            entries = table;
        }
        table[key(at.position)] = result;
        return true;
    }
}
