package dev.powerconf.internal.numbers;

/** Rounds {@code numerator / denominator * 10^exponent} to the nearest double without big integers. */
final class QuickRounding {
    private static final double EXACT_INTEGERS = 0x1p53;
    private static final double[] TENS = new double[23];

    static {
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = TENS[i - 1] * 10;
        }
    }

    private QuickRounding() {}

    static boolean isCheap(long numerator, int exponent) {
        return Math.abs(exponent) < TENS.length && Math.abs(numerator) < 1L << 53;
    }

    /** Takes positive parts. Returns NaN where the value is too near a tie to be sure. */
    static double nearest(long numerator, long denominator, int exponent) {
        double above = (double) numerator;
        double below = (double) denominator;
        if (Math.abs(exponent) < TENS.length && above < EXACT_INTEGERS && below < EXACT_INTEGERS) {
            // One operation on exact operands rounds correctly.
            if (denominator == 1) {
                return exponent < 0 ? above / TENS[-exponent] : above * TENS[exponent];
            }
            double scaled = exponent < 0 ? below * TENS[-exponent] : above * TENS[exponent];
            if (scaled < EXACT_INTEGERS) {
                return exponent < 0 ? above / scaled : scaled / below;
            }
        }
        return numerator < 1L << 62 && denominator < 1L << 62 ? inPairs(numerator, denominator, exponent) : Double.NaN;
    }

    /** Holds each part as the sum of two doubles, which keeps about 100 bits. */
    private static double inPairs(long numerator, long denominator, int exponent) {
        long scaled = exponent < 0 ? denominator : numerator;
        double high = (double) scaled;
        double low = (double) (scaled - (long) high);
        for (int left = Math.abs(exponent); left > 0; left -= TENS.length - 1) {
            double ten = TENS[Math.min(left, TENS.length - 1)];
            double product = high * ten;
            low = Math.fma(low, ten, Math.fma(high, ten, -product));
            high = product;
        }
        long plain = exponent < 0 ? numerator : denominator;
        double plainHigh = (double) plain;
        double plainLow = (double) (plain - (long) plainHigh);
        return exponent < 0 ? divide(plainHigh, plainLow, high, low) : divide(high, low, plainHigh, plainLow);
    }

    private static double divide(double aboveHigh, double aboveLow, double belowHigh, double belowLow) {
        double quotient = aboveHigh / belowHigh;
        double rest = (Math.fma(-quotient, belowHigh, aboveHigh) + aboveLow - quotient * belowLow) / belowHigh;
        double doubt = quotient * 0x1p-90;
        double upper = quotient + (rest + doubt);
        return upper == quotient + (rest - doubt) ? upper : Double.NaN;
    }
}
