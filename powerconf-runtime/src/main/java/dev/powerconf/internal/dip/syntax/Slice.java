package dev.powerconf.internal.dip.syntax;

import org.jspecify.annotations.Nullable;

/**
 * What is taken from one dimension, with Python's meaning.
 *
 * @param isIndex whether it is {@code start} alone, which drops the dimension
 */
public record Slice(
        boolean isIndex,
        @Nullable Integer start,
        @Nullable Integer stop,
        @Nullable Integer step) {
    /** Returns null where there is none. */
    static @Nullable Slice read(Scanner in) {
        Integer start = index(in);
        if (!in.take(":")) {
            return start == null ? null : new Slice(true, start, null, null);
        }
        Integer stop = index(in);
        return new Slice(false, start, stop, in.take(":") ? index(in) : null);
    }

    private static @Nullable Integer index(Scanner in) {
        in.skipSpaces();
        int from = in.at();
        boolean negative = in.take("-");
        Integer size = in.count();
        if (size == null) {
            in.moveTo(from);
            return null;
        }
        in.skipSpaces();
        return negative ? -size : size;
    }
}
