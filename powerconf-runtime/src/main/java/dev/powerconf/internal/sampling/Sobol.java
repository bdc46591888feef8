package dev.powerconf.internal.sampling;

import org.hipparchus.random.SobolSequenceGenerator;

/** Joe and Kuo's sequence in the order of the Gray code, plain or with Owen's scrambling. */
final class Sobol implements Points {
    private static final int KEYS = 6;

    /** By dimension: for each byte of a Gray code, the sum of the direction numbers of its bits. */
    private final int[][] sums;

    /** By dimension, those of the scrambling; none for the plain sequence. */
    private final long[][] keys;

    Sobol(Design design, int dimensions) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(design.samples() - 1);
        this.sums = new int[dimensions][(bits + 7) / 8 * 256];
        this.keys = new long[dimensions][design.scrambled() ? KEYS : 0];
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimensions);
        for (int bit = 0; bit < bits; bit++) {
            // The Gray code of this index is the one bit, so its point is that bit's direction numbers.
            double[] directions = generator.skipTo((int) ((2L << bit) - 1));
            for (int dimension = 0; dimension < dimensions; dimension++) {
                addDirection(sums[dimension], bit, (int) (long) (directions[dimension] * 0x1p32));
            }
        }
        for (int dimension = 0; dimension < dimensions; dimension++) {
            for (int i = 0; i < keys[dimension].length; i++) {
                keys[dimension][i] = Hashes.of(Hashes.of(design.seed(), dimension), i);
            }
        }
    }

    /** The sums have their bits in reverse, the first digit lowest, which is how they are scrambled. */
    private static void addDirection(int[] sums, int bit, int direction) {
        int start = bit / 8 * 256;
        int half = 1 << (bit % 8);
        for (int lower = 0; lower < half; lower++) {
            sums[start + half + lower] = sums[start + lower] ^ Integer.reverse(direction);
        }
    }

    @Override
    public double coordinate(long point, int dimension) {
        int[] table = sums[dimension];
        int code = (int) (point ^ (point >>> 1));
        int digits = 0;
        for (int start = 0; start < table.length; start += 256, code >>>= 8) {
            digits ^= table[start + (code & 255)];
        }
        long[] key = keys[dimension];
        return key.length == 0
                ? Integer.toUnsignedLong(Integer.reverse(digits)) * 0x1p-32
                : Hashes.toUnit(Long.reverse(scramble(Integer.toUnsignedLong(digits), key)));
    }

    /**
     * Flips each digit by a hash of those before it, since sums and products carry only upwards. A random odd factor
     * and a random addend already treat any two points as Owen's independent flips do; the rest breaks up patterns
     * among more.
     */
    private static long scramble(long digits, long[] key) {
        long x = digits * (key[0] | 1) + key[1];
        x ^= x * (key[2] << 1);
        x = x * (key[3] | 1) + key[4];
        return x ^ (x * (key[5] << 1));
    }
}
