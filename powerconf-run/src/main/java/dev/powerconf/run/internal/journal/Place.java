package dev.powerconf.run.internal.journal;

/** Where a line is and whether it holds a failure, packed into a positive long, since millions are held at once. */
public final class Place {
    public static final long NONE = 0;

    /** The number of no file. The offset then counts outcomes that are held in memory. */
    public static final int IN_MEMORY = (1 << 21) - 1;

    private static final int OFFSET_BITS = 40;

    private Place() {}

    public static long of(int file, long offset, boolean failed) {
        return ((file + 1L) << OFFSET_BITS | offset) << 1 | (failed ? 1 : 0);
    }

    public static int file(long place) {
        return (int) (place >>> (OFFSET_BITS + 1)) - 1;
    }

    public static long offset(long place) {
        return place >>> 1 & ((1L << OFFSET_BITS) - 1);
    }

    public static boolean isDone(long place) {
        return place > NONE && (place & 1) == 0;
    }

    public static boolean isFailed(long place) {
        return place > NONE && (place & 1) == 1;
    }
}
