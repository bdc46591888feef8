package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Instance;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users name results by id, so no release may change one. */
class StoredIdsTest {
    @ParameterizedTest
    @ValueSource(strings = {"scalars", "quantities", "sweep"})
    void idsNeverChange(String name) throws IOException {
        Path folder = ConformanceCase.RESOURCES.resolve("ids");
        assertThat(Powerconf.load(folder.resolve(name + ".yml")).stream().map(Instance::id))
                .containsExactlyElementsOf(Files.readAllLines(folder.resolve(name + ".ids")));
    }
}
