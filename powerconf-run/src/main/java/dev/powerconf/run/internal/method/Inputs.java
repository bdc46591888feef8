package dev.powerconf.run.internal.method;

import dev.powerconf.Sweep;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The bound inputs of a sweep by position. Taking them in order is fastest. Thread-safe. */
final class Inputs<I> {
    private final Sweep sweep;
    private final Class<I> type;
    private @Nullable Iterator<I> inOrder;
    private int next;

    Inputs(Sweep sweep, Class<I> type) {
        this.sweep = sweep;
        this.type = type;
    }

    synchronized I get(int position) {
        if (position == 0 || inOrder == null) {
            inOrder = sweep.stream(type).iterator();
            next = 0;
        }
        if (position != next) {
            return sweep.only(position).stream(type).iterator().next();
        }
        next++;
        return inOrder.next();
    }
}
