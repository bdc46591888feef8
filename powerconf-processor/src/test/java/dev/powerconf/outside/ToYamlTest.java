package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Powerconf;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import dev.powerconf.units.Measure;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToYamlTest {
    @ConfigNode("/model/rod")
    record Rod(
            @Unit("mm") double length,
            @Default("3") int cells,
            Optional<String> label,
            @Default("2 min") Duration time) {}

    @ConfigNode("/laser")
    sealed interface Laser {
        @ConfigNode(strict = true)
        record Steady(@Unit("W") double power) implements Laser {}
    }

    @ConfigNode
    record Axis(
            @Key("../res") @Unit("mm") double res,
            @Key("/limits/n") Optional<Integer> n) {}

    @ConfigNode(value = "/grid", strict = true)
    record Grid(@Unit("m") double res, Axis x, Axis y) {}

    @ConfigNode(units = "coin = new")
    record Loose(List<Measure> amounts, ConfigTree rest) {}

    @ConfigNode
    record Limited(
            @Unit("ft") @Bounds(max = "1 m") double x,
            @Unit("ft") @Bounds(max = "1 m") float y) {}

    @ConfigNode
    record Data(Path file) {}

    @ConfigNode
    record Scaled(double x) {
        Scaled {
            x *= 1000;
        }
    }

    @ConfigNode
    record Drifting(double x) {
        Drifting {
            x = Math.nextUp(x);
        }
    }

    @TempDir
    Path folder;

    private <T> String roundTrip(Class<T> type, String yaml) {
        T record = new Configs(folder).one(type, yaml);
        String written = Powerconf.toYaml(record);
        assertThat(new Configs(folder.resolve("out")).one(type, written))
                .as(written)
                .isEqualTo(record);
        return written;
    }

    @Test
    void writesAtThePathWithDefaultsAndUnits() {
        assertThat(roundTrip(Rod.class, "model: {rod: {length: 0.3 cm}}")).isEqualTo("""
            model:
              rod:
                length: 3.0 mm
                cells: 3
                label: null
                time: 120.0 s
            """);
    }

    @Test
    void aSubtypeIsWrittenAsItsInterfaceUnlessItIsNamed() {
        assertThat(roundTrip(Laser.class, "laser: {type: steady, power: 1 mW}"))
                .isEqualTo("laser:\n  type: Steady\n  power: 0.001 W\n");
        assertThat(Powerconf.toYaml(Laser.Steady.class, new Laser.Steady(2))).isEqualTo("power: 2.0 W\n");
    }

    @Test
    void aKeyThatIsAPathIsWrittenWhereItLeads() {
        assertThat(roundTrip(Grid.class, "grid: {res: 2 cm, x: {}, y: {}}\nlimits: {n: 4}"))
                .isEqualTo("grid:\n  res: 0.02 m\n  x: {}\n  y: {}\nlimits:\n  n: 4\n");
        roundTrip(Grid.class, "grid: {res: 2 cm, x: {}, y: {}}");
    }

    @Test
    void theUnitsOfTheFirstFileAreDefinedAgain() {
        assertThat(roundTrip(Loose.class, """
            '@units': {cell: 20 um, purse: 12 coin, hen: new, tick: 7 deg, pace: 1 km/h}
            amounts: [2 kilocell, 3 cell/s, 1 purse, 2 kilohen, 5 tick, 1 pace]
            rest: {a: 4 cell, b: "$('3 m')", c: [1.0, 1, true, null, '1', {}]}
            """)).startsWith("'@units':").contains("hen: new", "5 tick");
    }

    @Test
    void aValueThatWasRoundedFromItsLimitStaysWithinIt() {
        roundTrip(Limited.class, "x: 1 m\ny: 1 m");
    }

    @Test
    void aRelativePathNamesOneFileWhereverTheTextIsSavedOrRead() {
        Data relative = new Data(Path.of("conf", "table.csv"));
        String yaml = Powerconf.toYaml(relative);
        Configs files = new Configs(folder);
        assertThat(files.one(Data.class, yaml)).isEqualTo(relative);
        assertThat(files.one(
                                Data.class,
                                yaml.replace(Path.of("").toAbsolutePath().toString(), "/elsewhere"))
                        .file())
                .isEqualTo(Path.of("/elsewhere/conf/table.csv"));
    }

    @Test
    void refusesARecordThatNoConfigGives() {
        Axis axis = new Axis(20, Optional.empty());
        Map<Object, String> causes = Map.of(
                new Data(null), "cannot write /file: it is null",
                new Limited(4, 1), "cannot write /x: the text would not bind: must be at most 1 m",
                new Scaled(1), "cannot write /x: binding the text would give it another value",
                new Grid(0.02, axis, new Axis(30, Optional.empty())), "cannot write /grid/y/res");
        causes.forEach((record, cause) -> assertThatThrownBy(() -> Powerconf.toYaml(record))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause));
    }

    @Test
    void aChangeInTheLastDigitIsOnlyAWarning() {
        PrintStream usual = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
        try {
            assertThat(Powerconf.toYaml(new Drifting(1))).isEqualTo("x: 1.0000000000000002\n");
        } finally {
            System.setErr(usual);
        }
        assertThat(said.toString(StandardCharsets.UTF_8))
                .startsWith("warning: /x: binding the written config changes the last digits");
    }
}
