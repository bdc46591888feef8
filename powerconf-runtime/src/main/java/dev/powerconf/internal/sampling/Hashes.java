package dev.powerconf.internal.sampling;

/** Random bits that depend on a seed and a count alone, so that no draw needs those before it. */
final class Hashes {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private Hashes() {}

    /** The output of SplitMix64 with this number, from a state that is mixed first so that near seeds are unrelated. */
    static long of(long seed, long count) {
        return mix(mix(seed + GOLDEN) + (count + 1) * GOLDEN);
    }

    private static long mix(long bits) {
        long x = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
        return x ^ (x >>> 31);
    }

    /** The middle of one of 2^52 equal steps, so that neither it nor its distance from 1 is 0 or rounded. */
    static double toUnit(long bits) {
        return ((double) (bits >>> 12) + 0.5) * 0x1p-52;
    }
}
