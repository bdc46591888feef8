package dev.powerconf;

import static dev.powerconf.SlipsTest.assertWarns;
import static dev.powerconf.SlipsTest.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slips that only computed values show. */
class BareNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            ${tilt} + 90 => Q('90 deg')
            90 - ${tilt} => Q('90 deg')
            ${tilt} % 360 => Q('360 deg')
            ${tilt} < 45 => Q('45 deg')
            ${tilt} == 30 => Q('30 deg')
            min(${tilt}, 45) => Q('45 deg')
            numpy.clip(${tilt}, 0, 45) => Q('45 deg')
            linspace(${tilt}, 90, 3) => Q('90 deg')
            arange('0 deg', '90 deg', 15) => Q('15 deg')
            numpy.array([${tilt}, 45]) => Q('45 deg')
            math.isclose(${tilt}, 30) => Q('30 deg')
            Q('3 mrad') + 1 => Q('1 mrad')
            ${share} + 5 => Q('5 %')
            100 - ${share} => Q('100 %')
            ${share} > 1.5 => Q('1.5 %')
            Q('400 ppm') < 500 => Q('500 ppm')
            ${T} == 300 => Q('300 K')
            300 != ${T} => Q('300 K')
            ${T} in [300, 400] => Q('300 K')
            """)
    void aBareNumberBesideAUnit(String expression, String words) {
        assertWarns(Powerconf.loader(), angles(expression), words);
    }

    private static String angles(String expression) {
        return "tilt: {'@batch': [30 deg, 40 deg]}\nshare: 5 %\nT: {'@batch': [300 K, 310 K]}\nx: \"$(" + expression
                + ")\"";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${tilt} + 0",
                "${tilt} > 0",
                "${tilt} + math.pi / 2",
                "${tilt} - math.atan(1)",
                "${tilt} + math.radians(90)",
                "${tilt} * 2",
                "Q('1 rad') + 1",
                "1 - ${share}",
                "1 + ${share} + ${share}",
                "${share} <= 1",
                "${T} == 0",
                "${T} == Q('300 K')",
                "${T} == 'auto'"
            })
    void aNumberThatFitsItsNeighbourDrawsNoWarning(String expression) {
        assertThat(warnings(Powerconf.loader(), angles(expression))).isEmpty();
    }
}
