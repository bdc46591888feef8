package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Powerconf;
import dev.powerconf.annotation.ConfigNode;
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
}
