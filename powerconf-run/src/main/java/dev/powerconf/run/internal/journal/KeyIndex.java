package dev.powerconf.run.internal.journal;

/**
 * A number for each key, in 30 to 40 bytes a key where a HashMap takes 100. Keys are digests, so they need no hashing.
 * It is made of many small tables, so that growing never takes twice the memory.
 */
public final class KeyIndex {
    private static final int TABLES = 256;

    /** The two halves of a key, and its value. */
    private static final int SLOT = 3;

    private final long[][] tables = new long[TABLES][SLOT * 4];
    private final int[] sizes = new int[TABLES];

    private static int tableOf(Key key) {
        return (int) key.high() & (TABLES - 1);
    }

    /** 0 where there is none. */
    public long get(Key key) {
        long[] table = tables[tableOf(key)];
        return table[find(table, key.high(), key.low()) + 2];
    }

    /** The value may not be 0. */
    public void put(Key key, long value) {
        int number = tableOf(key);
        long[] table = tables[number];
        int at = find(table, key.high(), key.low());
        sizes[number] += table[at + 2] == 0 ? 1 : 0;
        table[at] = key.high();
        table[at + 1] = key.low();
        table[at + 2] = value;
        if (5L * SLOT * (sizes[number] + 1) > 4L * table.length) {
            tables[number] = grown(table);
        }
    }

    private static int find(long[] table, long high, long low) {
        int at = (int) (((low >>> 32) * (table.length / SLOT)) >>> 32) * SLOT;
        while (table[at + 2] != 0 && (table[at] != high || table[at + 1] != low)) {
            at = at + SLOT == table.length ? 0 : at + SLOT;
        }
        return at;
    }

    private static long[] grown(long[] table) {
        long[] larger = new long[(table.length / SLOT * 4 / 3 + 4) * SLOT];
        for (int at = 0; at < table.length; at += SLOT) {
            if (table[at + 2] != 0) {
                System.arraycopy(table, at, larger, find(larger, table[at], table[at + 1]), SLOT);
            }
        }
        return larger;
    }
}
