package dev.powerconf.internal.units;

import org.jspecify.annotations.Nullable;

/** Remembers what one unit gave with its last few partners. Entries are immutable, so a race only repeats work. */
final class Memo<V> {
    private static final int MOST = 16;

    private record Entry<V>(Object key, V value, @Nullable Entry<V> next, int length) {}

    private @Nullable Entry<V> newest;

    @Nullable
    V get(Object key) {
        Entry<V> first = newest;
        for (Entry<V> entry = first; entry != null; entry = entry.next) {
            if (entry.key == key) {
                return entry.value;
            }
        }
        for (Entry<V> entry = first; entry != null; entry = entry.next) {
            if (entry.key.equals(key)) {
                return entry.value;
            }
        }
        return null;
    }

    V put(Object key, V value) {
        Entry<V> first = newest;
        newest = first == null || first.length == MOST
                ? new Entry<>(key, value, null, 1)
                : new Entry<>(key, value, first, first.length + 1);
        return value;
    }
}
