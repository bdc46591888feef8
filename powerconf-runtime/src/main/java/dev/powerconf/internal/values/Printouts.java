package dev.powerconf.internal.values;

import org.jspecify.annotations.Nullable;

/**
 * Remembers how some small values were printed, since the instances of a sweep share most of theirs. A race only
 * repeats work.
 */
public final class Printouts {
    private static final int LARGEST = 256;

    private record Entry(Value value, int style, String text) {}

    private final @Nullable Entry[] entries = new Entry[1024];

    private int slot(Value value) {
        return System.identityHashCode(value) & (entries.length - 1);
    }

    /** Appends the text that this very value had in a style, and says whether there is one. */
    public boolean repeat(Value value, int style, StringBuilder out) {
        Entry entry = value.weight() > LARGEST ? null : entries[slot(value)];
        if (entry == null || entry.value != value || entry.style != style) {
            return false;
        }
        out.append(entry.text);
        return true;
    }

    /** Keeps the text from an offset on. */
    public void keep(Value value, int style, StringBuilder out, int start) {
        if (value.weight() <= LARGEST) {
            entries[slot(value)] = new Entry(value, style, out.substring(start));
        }
    }
}
