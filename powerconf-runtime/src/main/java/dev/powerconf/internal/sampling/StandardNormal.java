package dev.powerconf.internal.sampling;

import org.hipparchus.special.Erf;

/** The standard normal distribution, with full precision in its tails, where Hipparchus's quantile has none. */
final class StandardNormal {
    /** From here on, a tail is known by its logarithm. */
    static final double FAR = 5;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final double THIN_TAIL = 1e-8;
    private static final double WIDE_TAIL = 1.0 / 64;
    private static final int TERMS = 40;
    private static final int NEWTON_STEPS = 6;

    private StandardNormal() {}

    /** The probability above a value. */
    static double tail(double z) {
        return z >= FAR ? StrictMath.exp(logOfFarTail(z)) : z < 0 ? 1 - tail(-z) : Erf.erfc(z / ROOT_TWO) / 2;
    }

    /** The probability between two values. */
    static double between(double low, double high) {
        if (low > 1 || high < -1) {
            return low > 1 ? tail(low) - tail(high) : tail(-high) - tail(-low);
        }
        return (Erf.erf(high / ROOT_TWO) - Erf.erf(low / ROOT_TWO)) / 2;
    }

    /** The value with these probabilities below and above it. Only the smaller has all its digits. */
    static double quantile(double below, double above) {
        return below < above ? -withTail(below) : withTail(above);
    }

    private static double withTail(double tail) {
        if (tail < THIN_TAIL) {
            return tail == 0 ? Double.POSITIVE_INFINITY : withFarTail(StrictMath.log(tail));
        }
        double inner = 1 - 2 * tail;
        double z = ROOT_TWO * Erf.erfInv(inner);
        double roundedAway = (1 - inner) / 2 - tail;
        return tail > WIDE_TAIL ? z : z + roundedAway * ROOT_TWO_PI * StrictMath.exp(z * z / 2);
    }

    static double logOfFarTail(double z) {
        return z == Double.POSITIVE_INFINITY ? -z : -z * z / 2 - StrictMath.log(ROOT_TWO_PI * hazard(z));
    }

    /** Inverts {@link #logOfFarTail} by Newton's method, which nears the root from above. */
    static double withFarTail(double logOfTail) {
        double z = Math.sqrt(-2 * logOfTail);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            z += (logOfFarTail(z) - logOfTail) / hazard(z);
        }
        return z;
    }

    /** The density over the tail, as Laplace's continued fraction. */
    private static double hazard(double z) {
        double fraction = z;
        for (int term = TERMS; term > 0; term--) {
            fraction = z + term / fraction;
        }
        return fraction;
    }
}
