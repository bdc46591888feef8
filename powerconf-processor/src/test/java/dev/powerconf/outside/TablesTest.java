package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @ConfigNode
    record Point(@Unit("m") double wavelength, Optional<String> sample) {}

    @ConfigNode
    record Absorber(List<Point> water, @Unit("um") double[] wavelengths, int k) {}

    @ParameterizedTest
    @ValueSource(ints = {3, 5000})
    void rowsAreBoundOnceForASweep(int rows, @TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("water.csv"),
                "wavelength [nm],sample,note\n" + "500,007,a\n".repeat(rows - 1) + "600,,b\n");
        Path config = Files.writeString(folder.resolve("config.yml"), """
                water: {'@include': water.csv}
                wavelengths: ${water/*/wavelength}
                k: {'@batch': [1, 2]}
                """);
        List<Absorber> all = Powerconf.loader().strict().bind(Absorber.class, config);
        assertThat(all.get(0).water())
                .hasSize(rows)
                .startsWith(new Point(5e-7, Optional.of("007")))
                .endsWith(new Point(6e-7, Optional.empty()))
                .isSameAs(all.get(1).water());
        assertThat(all.get(1).wavelengths()).hasSize(rows).startsWith(0.5).endsWith(0.6);
    }

    @ConfigNode
    record Sample(
            String id,
            @Unit("m") @Bounds(min = "0") double depth,
            @Default("4") int repeats) {
        Sample {
            if (id.equals("spoilt")) {
                throw new IllegalArgumentException("this one is spoilt");
            }
        }
    }

    @ConfigNode
    record Samples(List<Sample> rows) {}

    @ConfigNode
    record Numbered(int id) {}

    @ParameterizedTest
    @ValueSource(ints = {3, 5000})
    void aProblemNamesItsRow(int rows, @TempDir Path folder) {
        Configs files = new Configs(folder);
        String sound = "id,depth [mm]\n" + "a,1.5\n".repeat(rows);
        String yaml = "rows: {'@include': t.csv}";
        files.write("t.csv", sound + "b,2 cm\n");
        assertThat(files.one(Samples.class, yaml).rows())
                .hasSize(rows + 1)
                .startsWith(new Sample("a", 0.0015, 4))
                .endsWith(new Sample("b", 0.02, 4));
        files.write("t.csv", sound + "b,-1\n");
        assertThat(files.problem(Samples.class, yaml))
                .isEqualTo((rows + 2) + " /rows/" + rows + "/depth: must be at least 0, got -1 mm");
        files.write("t.csv", sound + "spoilt,1\n");
        assertThat(files.problem(Samples.class, yaml))
                .isEqualTo((rows + 2) + " /rows/" + rows + ": this one is spoilt");
        assertThat(files.problem(Sample.class, "'@batch': {'@include': t.csv}")).startsWith((rows + 2) + " ");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5000})
    void leadingZerosDrawAWarningUnlessTheyAreReadAsText(int rows, @TempDir Path folder) {
        Path table = new Configs(folder).write("t.csv", "id,depth [mm]\n" + "12,1\n".repeat(rows) + "007,1\n");
        assertThat(Powerconf.loader().strict().bind(Sample.class, table)).endsWith(new Sample("007", 0.001, 4));
        assertThatThrownBy(() -> Powerconf.loader().strict().bind(Numbered.class, table))
                .hasMessageContainingAll("t.csv:" + (rows + 2), "text: [id]");
    }
}
