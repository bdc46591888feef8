package dev.powerconf.internal.evaluate;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Holds one immutable result for each combination of some axes, for all threads. A race only repeats work. The caches
 * of a document share one budget, so memory is bounded however long the sweep.
 */
public final class AxisCache<T> {
    private static final int MOST_COMBINATIONS = 1 << 14;

    private final Space space;
    private final long mask;
    private final int size;
    private final AtomicLong room;
    private @Nullable Object @Nullable [] entries;

    private AxisCache(Space space, long mask, AtomicLong room) {
        this.space = space;
        this.mask = mask;
        this.size = (int) space.combinations(mask);
        this.room = room;
    }

    /** Returns null where no combination would recur, or there are too many. */
    static <T> @Nullable AxisCache<T> of(Space space, long mask, AtomicLong room) {
        return (mask == 0 || mask != space.allAxes()) && space.combinations(mask) <= MOST_COMBINATIONS
                ? new AxisCache<>(space, mask, room)
                : null;
    }

    @SuppressWarnings("unchecked") // put takes only a T
    public @Nullable T get(Frame frame) {
        Object[] table = entries;
        return table == null ? null : (T) table[(int) space.key(frame.position, mask)];
    }

    /**
     * Says whether there was room. The weight is in nodes. What depends on no axis is held once, and is always kept.
     */
    public boolean put(Frame frame, T result, long weight) {
        Object[] table = entries;
        long cost = mask == 0 ? 0 : weight + (table == null ? size / 16 : 0);
        if (cost > 0 && room.get() < cost) {
            return false;
        }
        room.addAndGet(-cost);
        table = table == null ? new Object[size] : table;
        table[(int) space.key(frame.position, mask)] = result;
        entries = table;
        return true;
    }
}
