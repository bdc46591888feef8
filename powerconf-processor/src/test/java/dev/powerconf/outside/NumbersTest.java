package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Unit;
import dev.powerconf.units.Measure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Frequency;
import javax.measure.quantity.Length;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.units.indriya.unit.Units;

class NumbersTest {
    private final Configs files;

    NumbersTest(@TempDir Path folder) {
        files = new Configs(folder);
    }

    @ConfigNode
    record Plain(
            @Default("0") byte b,
            @Default("0") Short s,
            @Default("0") int i,
            @Default("0") long l,
            @Default("0") float f,
            @Default("0") double d,
            @Default("0") BigDecimal decimal,
            @Default("0") BigInteger whole) {}

    @Test
    void everyNumberTypeTakesWhatFitsIt() {
        assertThat(
                        files.one(
                                Plain.class,
                                "{b: -128, s: 40.0, i: 2e3, l: -9223372036854775808, f: 0.1, d: 5 %, decimal: $(0.1 + 0.2), whole: $(2**70)}"))
                .isEqualTo(new Plain(
                        (byte) -128,
                        (short) 40,
                        2000,
                        Long.MIN_VALUE,
                        0.1f,
                        0.05,
                        new BigDecimal("0.3"),
                        BigInteger.TWO.pow(70)));
        assertThat(files.one(Plain.class, "d: 3 ppm").d()).isEqualTo(3e-6);
        assertThat(files.one(Plain.class, "decimal: $(1/3)").decimal())
                .isEqualTo("0.3333333333333333333333333333333333");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        i: 40.6                   | expected a whole number, got 40.6
        i: $(40 + 1e-30)          | expected a whole number, got 40.000000000000000000000000000001
        i: 3e9                    | out of range for an int
        b: 128                    | out of range for a byte
        l: $(2**63)               | out of range for a long
        i: .inf                   | expected a whole number, got inf
        f: 1e39                   | too large for a float
        f: 1e-60                  | too small for a float
        d: $(1e-200*1e-200)       | too small for a double
        d: 3 cm                   | got 3 cm, a length; only a component with @Unit
        d: 30 deg                 | an angle
        d: 8 bit                  | an amount of information
        d: 3 dB                   | a gain
        d: true                   | expected a number, got the boolean True
        d: [1]                    | expected a number, got a list
        d: '1.5'                  | remove the quotes
        d: 1,5                    | a comma
        """)
    void nothingIsLostSilently(String yaml, String message) {
        assertThat(files.problem(Plain.class, yaml))
                .startsWith("1 /" + yaml.charAt(0))
                .contains(message);
    }

    @ConfigNode
    record Physical(
            @Unit("m") OptionalDouble length,
            @Unit("W") OptionalDouble power,
            @Unit("K") OptionalDouble kelvin,
            @Unit("degC") OptionalDouble celsius,
            @Unit("delta_degC") OptionalDouble rise,
            @Unit("dBm") OptionalDouble level,
            @Unit("rad/s") OptionalDouble omega,
            @Unit("Hz") OptionalDouble rate,
            @Unit("rad") OptionalDouble angle,
            @Unit(value = "nm", bare = true) OptionalDouble bare,
            @Unit(value = "nm", via = "spectral") OptionalDouble colour,
            @Unit("µm") OptionalInt cells) {}

    @Test
    void unitsConvertExactly() {
        Physical read = files.one(Physical.class, """
            length: 10um
            power: 0
            kelvin: 37 degC
            celsius: 212 degF
            rise: 0
            level: 100 mW
            omega: 60 rpm
            rate: 120 rpm
            angle: 180 deg
            bare: 532
            colour: 20000 1/cm
            cells: $(3) mm
            """);
        assertThat(Stream.of(
                                read.length(),
                                read.power(),
                                read.kelvin(),
                                read.celsius(),
                                read.rise(),
                                read.level(),
                                read.omega(),
                                read.rate(),
                                read.angle(),
                                read.bare(),
                                read.colour())
                        .map(OptionalDouble::getAsDouble))
                .containsExactly(1e-5, 0.0, 310.15, 100.0, 0.0, 20.0, 2 * Math.PI, 2.0, Math.PI, 532.0, 500.0);
        assertThat(read.cells()).hasValue(3000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        power: 3 kg               | expected a power (W), got 3 kg, a mass
        length: 3                 | got 3 without a unit; write one, as in 3 m
        length: 3 milimeter       | millimeter
        length: 1 064 nm          | split into groups
        length: 500 THz           | 'spectral'
        kelvin: 0                 | without a unit
        celsius: 0                | without a unit
        level: 0                  | without a unit
        celsius: 5 delta_degC     | difference
        rise: 5 degC              | difference
        omega: 50 Hz              | 2*math.pi
        rate: 50 rad/s            | 2*math.pi
        rate: 5 MB/s              | a data rate
        angle: 5 %                | expected an angle (rad)
        cells: 1500 nm            | expected a whole number, got 1.5
        """)
    void doubtfulUnitsAreRefused(String yaml, String message) {
        assertThat(files.problem(Physical.class, yaml)).contains(message);
    }

    @ConfigNode
    record Rich(
            Quantity<Length> length,
            @Unit("kHz") Quantity<Frequency> rate,
            Measure any,
            @Unit("mm") Measure converted,
            Duration time) {}

    private static final String RICH = "length: 2 inch\nrate: 60000 rpm\nany: 3 mph\nconverted: 2 cm\ntime: ";

    @Test
    void quantitiesMeasuresAndDurationsKeepTheirValue() {
        Rich rich = files.one(Rich.class, RICH + "-1.5 ms");
        assertThat(rich.length().to(Units.METRE).getValue().doubleValue()).isEqualTo(0.0508);
        assertThat(rich.rate().getValue().doubleValue()).isEqualTo(1);
        assertThat(rich.rate().to(Units.HERTZ).getValue().doubleValue()).isEqualTo(1000);
        assertThat(rich.any()).hasToString("3 mile_per_hour");
        assertThat(rich.converted()).hasToString("20.0 millimeter");
        assertThat(rich.time()).isEqualTo(Duration.ofNanos(-1_500_000));
        assertThat(files.problem(Rich.class, RICH + "100 fs")).contains("no whole number of nanoseconds");
        assertThat(files.problem(Rich.class, RICH + "5")).contains("without a unit");
        assertThat(files.problem(Rich.class, RICH.replace("inch", "s") + "1 s"))
                .startsWith("1 /length: expected a length (m), got 2 s, a time");
    }

    @ConfigNode
    record Bounded(
            @Unit("m") @Bounds(above = "0", max = "1 ft") @Default("[]")
            List<Double> sizes,

            @Bounds(min = "2", below = "10") @Default("2") int n,
            @Bounds(max = "1 min") @Default("1 s") Duration time,
            @Bounds(min = "0") @Default("0") double x) {}

    @Test
    void boundsAreExactAndReachIntoLists() {
        assertThat(files.one(Bounded.class, "{sizes: [12 inch, 1 nm], n: 9, time: 60 s}")
                        .sizes())
                .containsExactly(0.3048, 1e-9);
        assertThat(files.problem(Bounded.class, "sizes: [1 cm, 304.8000001 mm]"))
                .isEqualTo("1 /sizes/1: must be at most 1 ft, got 304.8000001 mm");
        assertThat(files.problem(Bounded.class, "sizes: [0 cm]")).endsWith("must be above 0, got 0 cm");
        assertThat(files.problem(Bounded.class, "n: 10")).endsWith("must be below 10, got 10");
        assertThat(files.problem(Bounded.class, "n: $(2 - 1)")).endsWith("must be at least 2, got 1");
        assertThat(files.problem(Bounded.class, "time: 1 h")).contains("at most 1 min");
        assertThat(files.problem(Bounded.class, "x: .nan")).contains("at least 0");
    }

    @ConfigNode(units = {"block = 10 cell", "cell = 20 um"})
    record Cells(@Unit("cell") int width, @Unit("mm") double height) {}

    @Test
    void aTypesOwnUnitsServeItsFilesAndNoOthers() {
        String yaml = "width: 1 mm\nheight: $(Q('2 block') + ${width})";
        assertThat(files.one(Cells.class, yaml)).isEqualTo(new Cells(50, 1.4));
        assertThat(Powerconf.loader().loadText(yaml).stream(Cells.class)).containsExactly(new Cells(50, 1.4));
        assertThat(Powerconf.loader().unitsOf(Cells.class).loadText(yaml).get(0).as(Cells.class))
                .isEqualTo(new Cells(50, 1.4));
        assertThat(Powerconf.loader()
                        .loadText("width: 3 cell\nheight: 1 block")
                        .get(0)
                        .as(Cells.class))
                .isEqualTo(new Cells(3, 0.2));
        assertThat(files.problem(Physical.class, "length: 3 cell")).contains("unknown unit 'cell'");
        assertThat(files.problem(Cells.class, "'@units': {cell: 1 m}\n" + yaml)).contains("known already");
    }

    @ConfigNode
    record OpenRange(
            @Bounds(below = "1") float albedo,
            @Bounds(above = "1") double gamma) {}

    @Test
    void noValueIsRoundedOntoAnExcludedLimit() {
        assertThat(files.one(OpenRange.class, "{albedo: 0.5, gamma: 1.5}")).isEqualTo(new OpenRange(0.5f, 1.5));
        assertThat(files.problem(OpenRange.class, "{albedo: 0.9999999999, gamma: 2}"))
                .contains("must be below 1.0");
        assertThat(files.problem(OpenRange.class, "{albedo: 0, gamma: 1.00000000000000000001}"))
                .contains("must be above 1.0");
    }

    @ConfigNode(units = "tile = 20 um")
    record Tiled(String label) {}

    @Test
    void aFailureUnderATypesOwnUnitsIsReported() {
        var tree = Powerconf.loader()
                .loadText("e: 3 tile\nc:\n  label: $(${/e} + 'x')")
                .get(0)
                .tree();
        assertThatThrownBy(() -> tree.at("c").as(Tiled.class)).hasMessageContaining("/c/label");
    }
}
