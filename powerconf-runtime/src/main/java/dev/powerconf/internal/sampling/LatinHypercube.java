package dev.powerconf.internal.sampling;

/** Each coordinate falls once into each bin. The order of the bins is a cipher, so it needs no table. */
record LatinHypercube(long seed, long bins) implements Points {
    private static final int ROUNDS = 8;

    /** A cipher on fewer bits favours some orders. */
    private static final int LEAST_HALF_WIDTH = 3;

    @Override
    public double coordinate(long point, int dimension) {
        long key = Hashes.of(seed, dimension);
        int halfWidth = Math.max(LEAST_HALF_WIDTH, (Long.SIZE + 1 - Long.numberOfLeadingZeros(bins - 1)) / 2);
        // A permutation of more numbers than bins, followed until it is among them again, permutes the bins.
        long bin = point;
        do {
            bin = permute(bin, key, halfWidth);
        } while (bin >= bins);
        // With no more than 20 bits within the bin, the division cannot round into the next.
        double within = ((double) (Hashes.of(Hashes.of(key, ROUNDS), point) >>> 44) + 0.5) * 0x1p-20;
        return ((double) bin + within) / (double) bins;
    }

    /** A Feistel network. */
    private static long permute(long number, long key, int halfWidth) {
        long mask = (1L << halfWidth) - 1;
        long left = number >>> halfWidth;
        long right = number & mask;
        for (int round = 0; round < ROUNDS; round++) {
            long next = (left + Hashes.of(key, (long) (round + 1) << 32 | right)) & mask;
            left = right;
            right = next;
        }
        return left << halfWidth | right;
    }
}
