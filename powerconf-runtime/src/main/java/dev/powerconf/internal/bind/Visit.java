package dev.powerconf.internal.bind;

import dev.powerconf.internal.evaluate.AxisCache;
import dev.powerconf.internal.evaluate.Frame;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.tree.Cursor;
import org.jspecify.annotations.Nullable;

/** What one thread bound the last time that it read one mapping as one record. */
final class Visit {
    final @Nullable Cell cell;
    final Reader<?> record;
    final Layout layout;

    @Nullable
    Frame frame;

    Object[] values = {};

    Visit(@Nullable Cell cell, Reader<?> record, Layout layout) {
        this.cell = cell;
        this.record = record;
        this.layout = layout;
    }

    /** A component's value from that time, if no axis that it depends on has changed, or else from the cache. */
    @Nullable
    Object recall(int component, long changed, Frame now) {
        Layout.Shared shared = layout.shared[component];
        if (shared == null) {
            return null;
        }
        if (frame != null && (shared.axes() & changed) == 0 && !shared.copied() && values[component] != null) {
            return values[component];
        }
        AxisCache<Object> cache = shared.cache();
        Object value = cache == null ? null : cache.get(now);
        return value != null && shared.copied() ? CollectionReader.copy(value) : value;
    }

    /** Offers a component's value to the cache, and returns the one to use, which for an array is a copy. */
    Object keep(int component, Cursor at, Object value) {
        Layout.Shared shared = layout.shared[component];
        AxisCache<Object> cache = shared == null ? null : shared.cache();
        if (shared == null || cache == null) {
            return value;
        }
        int[] positions = layout.matching.positions[component];
        boolean kept = cache.hasRoom()
                && cache.put(
                        at.frame(),
                        value,
                        positions.length == 0
                                ? 1
                                : at.child(positions[0]).value().weight());
        return kept && shared.copied() ? CollectionReader.copy(value) : value;
    }
}
