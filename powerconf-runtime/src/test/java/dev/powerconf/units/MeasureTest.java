package dev.powerconf.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class MeasureTest {
    private static Measure m(String text) {
        return Measure.parse(text);
    }

    @Test
    void computesExactly() {
        assertThat(m("0.1 m").plus(m("20 cm")).exactMagnitude()).isEqualByComparingTo("0.3");
        assertThat(m("1 cm").minus(m("-1 cm")).dividedBy(m("10 um"))).hasToString("2000.0");
        assertThat(m("0.3 cm").floorDiv(m("0.1 mm"))).hasToString("30.0");
        assertThat(m("-1 cm").mod(m("3 mm"))).hasToString("0.2 centimeter");
        assertThat(m("2 N").times(m("3 m")).to("J")).hasToString("6.0 joule");
        assertThat(Measure.of(0.1, "m").times(3).dividedBy(0.1).exactMagnitude())
                .isEqualByComparingTo("3");
        assertThat(m("0.09 m^2").pow(1, 2).pow(3).negate().abs()).hasToString("0.027 meter ** 3");
    }

    @Test
    void roundsOnlyWhereAskedTo() {
        Measure third = m("1 m").dividedBy(3);
        assertThat(third.magnitude(new MathContext(25))).isEqualTo(new BigDecimal("0." + "3".repeat(25)));
        assertThatThrownBy(third::exactMagnitude)
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("no decimal");
        assertThat(third.isExact()).isTrue();
        assertThat(m("2 m^2").pow(1, 2).isExact()).isFalse();
        assertThat(m("180 deg").to("rad").magnitude(new MathContext(25)))
                .isEqualTo(new BigDecimal("3.141592653589793238462643"));
        assertThat(Measure.of(new BigDecimal("1.00000000000000000001"), "km")
                        .to("m")
                        .exactMagnitude())
                .isEqualByComparingTo("1000.00000000000000001");
    }

    @Test
    void convertsAndFormats() {
        assertThat(m("4.18 J/g/K").to("J/kg/K").magnitude()).isEqualTo(4180);
        assertThat(m("500 nm").to("1/cm", "spectral").magnitude()).isEqualTo(20_000);
        assertThat(m("99 GHz").to("km/s", "doppler_radio", m("100 GHz")).magnitude())
                .isEqualTo(2997.92458);
        assertThat(m("1 kN").toBaseUnits().unit()).isEqualTo("kilogram * meter / second ** 2");
        assertThat(m("3 kg m^2 / s^3").compose()).hasToString("3.0 watt");
        assertThat(m("2 J/kg").compose().unit()).doesNotContain("gray", "sievert");
        assertThat(m("0.00042 m").toCompact().format(".0f~P")).isEqualTo("420 µm");
        assertThat(m("1 mile").isCompatibleWith("km")).isTrue();
        assertThat(m("1 mile").isCompatibleWith("s")).isFalse();
    }

    @Test
    void aMessageTellsUnitsOfOneDimensionApartByTheirParts() {
        Map.of("kN mm", "a torque", "lbf ft", "a torque", "kW h", "an energy", "J", "an energy")
                .forEach((unit, name) ->
                        assertThatThrownBy(() -> m("1 " + unit).plus(m("1 s"))).hasMessageContaining(name));
        assertThatThrownBy(() -> m("1 N/mm").plus(m("1 s"))).hasMessageContaining("a force per length");
        assertThatThrownBy(() -> m("1 J/cm^2").plus(m("1 s"))).hasMessageContaining("an energy per area");
    }

    @Test
    void refusesWithTheCause() {
        Map<String, Runnable> refusals = Map.of(
                "a length, and 1 s, a time",
                () -> m("1 m").plus(m("1 s")),
                "opposite directions",
                () -> m("1 mag").compareTo(m("1 dB")),
                "cannot compare",
                () -> m("1 m").compareTo(m("1 kg")),
                "delta_degC",
                () -> m("20 degC").times(2),
                "did you mean millimeter",
                () -> m("3 milimeter"),
                "'spectral'",
                () -> m("1 nm").to("Hz"),
                "division by zero",
                () -> m("1 m").pow(1, 0),
                "an array",
                () -> m("[1, 2] m"),
                "bad format",
                () -> m("1 m").format("q"));
        refusals.forEach((cause, call) -> assertThatThrownBy(call::run)
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause));
    }

    @Test
    void equalsTheSameAmountInAnyUnit() {
        assertThat(m("1 m")).isEqualTo(m("100 cm")).isNotEqualTo(m("1 s")).isNotEqualTo(m("1.0000000000000000001 m"));
        assertThat(m("100 degC")).isEqualTo(m("212 degF"));
        assertThat(m("30 dBm")).isEqualTo(m("1 W"));
        assertThat(m("30 deg").to("rad")).isEqualTo(m("30 deg"));
        assertThat(m("inf m")).isEqualTo(m("inf km"));
        assertThat(m("1 Hz")).isNotEqualTo(m("1 rad/s"));
    }

    @Provide
    Arbitrary<List<Measure>> pairs() {
        return Arbitraries.of(
                        "m cm inch pc",
                        "K degC degF",
                        "rad deg turn",
                        "dB dex Np",
                        "mag mmag",
                        "W mW dBm dBW",
                        "% ppm mm/m count",
                        "Hz 1/s Bq")
                .flatMap(family -> Combinators.combine(
                                Arbitraries.of("0", "1", "-1", "2.54", "10", "30", "100", "180", "360", "273.15"),
                                Arbitraries.of(family.split(" ")))
                        .as((number, unit) -> m(number + " " + unit))
                        .list()
                        .ofSize(2));
    }

    @Property(seed = "1", tries = 4000)
    void equalsHashCodeAndOrderAgree(@ForAll("pairs") List<Measure> pair) {
        Measure a = pair.get(0);
        Measure b = pair.get(1);
        assertThat(a.compareTo(b)).isEqualTo(-b.compareTo(a));
        assertThat(a.equals(b)).isEqualTo(a.compareTo(b) == 0);
        if (a.equals(b)) {
            assertThat(a).hasSameHashCodeAs(b);
        }
    }
}
