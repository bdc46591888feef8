package dev.powerconf.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.powerconf.internal.problems.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArithmeticPropertiesTest {
    /** Enough digits to tell any fraction here from a tie between two doubles. */
    private static final MathContext PRECISE = new MathContext(1200);

    @Provide
    Arbitrary<BigDecimal> decimals() {
        Arbitrary<BigInteger> digits = Arbitraries.oneOf(
                Arbitraries.integers().between(-9999, 9999).map(BigInteger::valueOf),
                Arbitraries.longs().map(BigInteger::valueOf),
                Arbitraries.bigIntegers().between(BigInteger.TEN.pow(30).negate(), BigInteger.TEN.pow(30)));
        return Combinators.combine(digits, Arbitraries.integers().between(-60, 60))
                .as(BigDecimal::new);
    }

    private static Num read(BigDecimal decimal) {
        return NumberText.parse(decimal.toString(), Limits.DEFAULT);
    }

    private static BigDecimal exact(Num number) {
        return number.toFraction().toDecimal();
    }

    /** Double.parseDouble rounds correctly on every JDK, which BigDecimal.doubleValue does not. */
    private static double nearest(BigDecimal decimal) {
        return Double.parseDouble(decimal.toString());
    }

    @Property(seed = "1", tries = 2000)
    void sumsAndProductsAreExact(@ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
        assertThat(exact(read(a).plus(read(b)))).isEqualByComparingTo(a.add(b));
        assertThat(exact(read(a).minus(read(b)))).isEqualByComparingTo(a.subtract(b));
        assertThat(exact(read(a).times(read(b)))).isEqualByComparingTo(a.multiply(b));
        assertThat(Integer.signum(read(a).compare(read(b)))).isEqualTo(a.compareTo(b));
    }

    @Property(seed = "2", tries = 2000)
    void quotientsAreRoundedOnceAndFlooredExactly(@ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
        Assume.that(b.signum() != 0);
        BigDecimal floor = a.divide(b, 0, RoundingMode.FLOOR);
        assertThat(read(a).dividedBy(read(b)).toDouble()).isEqualTo(nearest(a.divide(b, PRECISE)));
        assertThat(exact(read(a).floorDivide(read(b)))).isEqualByComparingTo(floor);
        assertThat(exact(read(a).modulo(read(b)))).isEqualByComparingTo(a.subtract(floor.multiply(b)));
    }

    @Property(seed = "3", tries = 1000)
    void roundingTiesToEven(@ForAll("decimals") BigDecimal a, @ForAll @IntRange(max = 3) int dropped) {
        int places = a.scale() - dropped;
        assertThat(exact(read(a).round(places))).isEqualByComparingTo(a.setScale(places, RoundingMode.HALF_EVEN));
    }

    @Property(seed = "4", tries = 1000)
    void valuesAtAndBesideATieRoundAsTheJdkReadsThem(@ForAll long bits) {
        double below = Math.abs(Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L));
        Assume.that(below < Double.MAX_VALUE);
        BigDecimal tie =
                new BigDecimal(below).add(new BigDecimal(Math.nextUp(below))).divide(BigDecimal.valueOf(2));
        for (BigDecimal value :
                List.of(tie, tie.add(tie.ulp()), tie.subtract(tie.ulp()), tie.round(new MathContext(18)))) {
            assertThat(Num.of(Fraction.of(value)).toDouble()).isEqualTo(nearest(value));
        }
    }

    @Property(seed = "5", tries = 2000)
    void aDoublePrintsWithTheFewestDigitsThatReadBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value) && value != 0);
        BigDecimal printed = new BigDecimal(Digits.print(value)).stripTrailingZeros();
        assertThat(nearest(printed)).isEqualTo(value);
        if (printed.precision() > 1) {
            assertThat(nearest(new BigDecimal(value).round(new MathContext(printed.precision() - 1))))
                    .isNotEqualTo(value);
        }
    }

    /** The powers span both of Java's layouts, and most of these doubles need 16 or 17 digits. */
    @Property(seed = "7", tries = 5000)
    void longDigitsAreReadAsBigDecimalReadsThem(@ForAll long bits, @ForAll @IntRange(min = -90, max = 20) int power) {
        double value = Math.scalb((double) (bits * 0x9E3779B97F4A7C15L | 1), power);
        assertThat(Digits.shortest(value))
                .isEqualTo(new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros());
    }

    @Property(seed = "6", tries = 5000)
    void aShortDecimalPrintsAsItWasWritten(@ForAll long digits, @ForAll byte power) {
        BigDecimal written =
                BigDecimal.valueOf(digits % 1_000_000_000_000_000L, power / 3).stripTrailingZeros();
        Assume.that(written.signum() != 0);
        int exponent = Digits.exponent(written);
        assertThat(Digits.print(nearest(written)))
                .isEqualTo(
                        exponent < -4 || exponent >= 16
                                ? written.movePointLeft(exponent)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        + String.format("e%+03d", exponent)
                                : written.setScale(Math.max(1, written.scale())).toPlainString());
    }

    @Test
    void aFloatBecomesADoubleOnlyPastTheExactSize() {
        Fraction largest = Fraction.of(
                BigInteger.ONE.shiftLeft(Num.EXACT_BITS).subtract(BigInteger.ONE),
                BigInteger.ONE.shiftLeft(Num.EXACT_BITS - 1));
        assertThat(Num.of(largest).isExact()).isTrue();
        assertThat(Num.of(largest).dividedBy(Num.of(2)).isExact()).isFalse();
    }

    @Test
    void aShortNumberIsReadAsAnyOther() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            String digits = Long.toString(random.nextLong(1_000_000_000_000_000_000L) >> random.nextInt(64));
            int point = random.nextInt(digits.length() + 2);
            String unsigned =
                    (point > digits.length() ? digits : digits.substring(0, point) + "." + digits.substring(point))
                            + (random.nextBoolean() ? "" : "e" + (random.nextInt(199) - 99));
            boolean isNegative = random.nextBoolean();
            String text = (isNegative ? "-" : "") + unsigned;
            // These two signs keep a text from being short.
            Num general =
                    Objects.requireNonNull(NumberText.parse((isNegative ? "\u2212" : "+") + unsigned, Limits.DEFAULT));
            Num quick = Objects.requireNonNull(NumberText.parseShort(text, 0, text.length()));
            assertThat(quick.toFraction()).as(text).isEqualTo(general.toFraction());
            assertThat(quick).as(text).hasToString(general.toString());
        }
    }
}
