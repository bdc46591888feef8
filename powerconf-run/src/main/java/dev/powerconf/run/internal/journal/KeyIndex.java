package dev.powerconf.run.internal.journal;

/** A number for each key, in 32 to 64 bytes a key where a HashMap takes 100. Keys are digests, so they need no hashing. */
public final class KeyIndex {
    private static final int SLOT = 3;

    private long[] slots = new long[SLOT * 1024];
    private int size;

    /** 0 where there is none. */
    public long get(Key key) {
        return slots[find(slots, key.high(), key.low()) + 2];
    }

    /** The value may not be 0. */
    public void put(Key key, long value) {
        int at = find(slots, key.high(), key.low());
        size += slots[at + 2] == 0 ? 1 : 0;
        slots[at] = key.high();
        slots[at + 1] = key.low();
        slots[at + 2] = value;
        if (size > slots.length / SLOT / 4 * 3) {
            grow();
        }
    }

    private static int find(long[] table, long high, long low) {
        int mask = table.length / SLOT - 1;
        for (int slot = (int) low & mask; ; slot = (slot + 1) & mask) {
            int at = slot * SLOT;
            if (table[at + 2] == 0 || (table[at] == high && table[at + 1] == low)) {
                return at;
            }
        }
    }

    private void grow() {
        long[] larger = new long[slots.length * 2];
        for (int at = 0; at < slots.length; at += SLOT) {
            if (slots[at + 2] != 0) {
                System.arraycopy(slots, at, larger, find(larger, slots[at], slots[at + 1]), SLOT);
            }
        }
        slots = larger;
    }
}
