package dev.powerconf.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy's. */
class QuantilesTest {
    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-13 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource({
        "1.1102230246251565e-16, -8.209536151601387",
        "1e-12, -7.034483825301131",
        "1e-08, -5.612001244174789",
        "1e-05, -4.264890793922825",
        "0.01, -2.3263478740408408",
        "0.3, -0.5244005127080409",
        "0.975, 1.959963984540054",
        "0.9999999990686774, 6.009353565530744",
        "0.9999999999999999, 8.209536151601387"
    })
    void aNormalQuantileKeepsItsDigitsInBothTails(double u, double z) {
        assertNear(
                TruncatedNormal.of(0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        .at(u),
                z);
    }

    @ParameterizedTest
    @CsvSource({
        "0, Infinity, 0.0012533144654325557, 0.6744897501960817, 3.2905267314918945",
        "-1, 2, -0.9966226715348402, 0.17116391801782482, 1.985063085944169",
        "3, Infinity, 3.0003047295511363, 3.2051549205989334, 4.69242948373014",
        "8, 9, 8.000123170289084, 8.08488889901817, 8.791963586618893",
        "-40, -30, -30.2291304309514, -30.023070467827313, -30.000033313059937"
    })
    void aNormalIsTruncatedAndNotClipped(double min, double max, double low, double median, double high) {
        Quantiles normal = TruncatedNormal.of(0, 1, min, max);
        assertThat(new double[] {normal.at(0.001), normal.at(0.5), normal.at(0.999)})
                .containsExactly(new double[] {low, median, high}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "1e-10, 0.15165385934466624, 1.00002, 6.4633040703111e-07, 0.001000000000921034",
        "0.25, 1.5214519681046654, 2.0, 1.3073637951090713, 0.010000000000000004",
        "0.999999, 13.74252282721522, 4.9965358983848125, 17.272924740659352, 9.999907897020432"
    })
    void theOtherDistributionsAreSciPys(
            double u, double logNormal, double triangular, double weibull, double logUniform) {
        assertNear(new Quantiles.LogNormal(2, Math.log(1.5)).at(u), logNormal);
        assertNear(new Quantiles.Triangular(1, 2, 5).at(u), triangular);
        assertNear(new Quantiles.Weibull(3, 1.5).at(u), weibull);
        assertNear(new Quantiles.LogUniform(1e-3, 10, Math.log(1e4)).at(u), logUniform);
    }

    /** The first three are uniform to every digit, and the others exponential with a mean of 1e-9. */
    @ParameterizedTest
    @CsvSource({
        "0, 1e17, 0, 1, 0.25",
        "0, 1e300, -1, 3, 0",
        "3e17, 1e17, 0, 1, 0.25",
        "-1e9, 1, 0, Infinity, 2.876820724517809e-10",
        "1e9, 1, -Infinity, 0, -1.3862943611198906e-9"
    })
    void aSliverOfANormalKeepsItsDigits(double mean, double sd, double min, double max, double lowerQuartile) {
        assertThat(TruncatedNormal.of(mean, sd, min, max).at(0.25))
                .isCloseTo(lowerQuartile, within(1e-14 * Math.abs(lowerQuartile)));
    }
}
