package dev.powerconf.internal.functions;

import java.math.BigInteger;
import java.util.stream.LongStream;

/** Functions that StrictMath lacks, built on it alone so that every JDK gives the same bits. */
final class SpecialFunctions {
    private static final double ROOT_PI = 1.772453850905516;
    private static final double LN_2 = 0.6931471805599453;
    private static final double STIRLING_FROM = 15;

    private SpecialFunctions() {}

    static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(
                size > 1e8
                        ? StrictMath.log(size) + LN_2
                        : StrictMath.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
                x);
    }

    static double acosh(double x) {
        return x < 1
                ? Double.NaN
                : x > 1e8 ? StrictMath.log(x) + LN_2 : StrictMath.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
    }

    static double atanh(double x) {
        return Math.copySign(StrictMath.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x);
    }

    /** Abramowitz and Stegun 7.1.6, whose terms are all positive. */
    static double erf(double x) {
        if (Math.abs(x) >= 1) {
            return Math.copySign(1 - erfc(Math.abs(x)), x);
        }
        double sum = 1;
        for (int n = 30; n > 0; n--) {
            sum = 1 + sum * 2 * x * x / (2 * n + 1);
        }
        return 2 * x * sum * StrictMath.exp(-x * x) / ROOT_PI;
    }

    /** The continued fraction of Abramowitz and Stegun 7.1.14. */
    static double erfc(double x) {
        if (x < 1) {
            return 1 - erf(x);
        }
        if (x > 30) {
            return 0;
        }
        double tail = x;
        for (int n = 400; n > 0; n--) {
            tail = x + n / 2.0 / tail;
        }
        double square = x * x;
        return StrictMath.exp(-square) * (1 - Math.fma(x, x, -square)) / tail / ROOT_PI;
    }

    static double gamma(double x) {
        if (x == Math.rint(x) && x < 172) {
            return x <= 0
                    ? Double.NaN
                    : LongStream.range(1, (long) x)
                            .mapToObj(BigInteger::valueOf)
                            .reduce(BigInteger.ONE, BigInteger::multiply)
                            .doubleValue();
        }
        if (x < 0) {
            return Math.PI / (sinPi(x) * -x * gamma(-x));
        }
        double shifted = x;
        double product = 1;
        for (; shifted < STIRLING_FROM; shifted++) {
            product *= shifted;
        }
        double half = StrictMath.pow(shifted, shifted / 2 - 0.25);
        return x > 172
                ? Double.POSITIVE_INFINITY
                : half
                        * StrictMath.exp(-shifted)
                        * half
                        * Math.sqrt(2 * Math.PI)
                        * StrictMath.exp(stirling(shifted))
                        / product;
    }

    static double logGamma(double x) {
        if (Math.abs(x) < 100) {
            return StrictMath.log(Math.abs(gamma(x)));
        }
        if (x < 0) {
            return StrictMath.log(Math.PI / Math.abs(x * sinPi(x))) - logGamma(-x);
        }
        return (x - 0.5) * (StrictMath.log(x) - 1) - 0.5 + StrictMath.log(2 * Math.PI) / 2 + stirling(x);
    }

    /** The correction in Stirling's series, Abramowitz and Stegun 6.1.41. */
    private static double stirling(double x) {
        double r = 1 / (x * x);
        return (1 / 12.0
                        - r * (1 / 360.0 - r * (1 / 1260.0 - r * (1 / 1680.0 - r * (1 / 1188.0 - r * 691 / 360360.0)))))
                / x;
    }

    private static double sinPi(double x) {
        double whole = Math.rint(x);
        return StrictMath.sin(Math.PI * (x - whole)) * (whole % 2 == 0 ? 1 : -1);
    }
}
