package dev.powerconf.internal.evaluate;

/** The combinations of some axes that their filters keep, as bits, with the rank of each. */
final class KeptSet {
    final long axes;
    final boolean decided;

    private final long[] words;
    private final long[] keptBefore;

    KeptSet(long axes, long[] words, boolean decided) {
        this.decided = decided;
        this.axes = axes;
        this.words = words;
        this.keptBefore = new long[words.length + 1];
        for (int i = 0; i < words.length; i++) {
            keptBefore[i + 1] = keptBefore[i] + Long.bitCount(words[i]);
        }
    }

    long size() {
        return keptBefore[words.length];
    }

    boolean contains(long key) {
        return (words[(int) (key >> 6)] >> key & 1) != 0;
    }

    /** How many kept keys are less than this one. */
    long rank(long key) {
        int word = (int) (key >> 6);
        return keptBefore[word] + ((key & 63) == 0 ? 0 : Long.bitCount(words[word] & ((1L << key) - 1)));
    }

    /** The kept key with this rank. */
    long select(long rank) {
        int low = 0;
        for (int high = words.length - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (keptBefore[middle] <= rank) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        long word = words[low];
        for (long skipped = keptBefore[low]; skipped < rank; skipped++) {
            word &= word - 1;
        }
        return 64L * low + Long.numberOfTrailingZeros(word);
    }
}
