package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under {@code records-1} were written by version 1.0.0, and must open in every later one. */
class RunRecordTest {
    private static final Path FIXTURE = Path.of("src/test/resources/records-1");

    @TempDir
    Path root;

    private Runner study(UnaryOperator<String> edit, String addition) throws IOException {
        Folder folder = new Folder(root);
        try (Stream<Path> records = Files.list(FIXTURE.resolve("records"))) {
            for (Path record : records.toList()) {
                folder.write(".powerconf/tool/records/" + record.getFileName(), edit.apply(Files.readString(record)));
            }
        }
        return folder.runner(Files.readString(FIXTURE.resolve("config.yml")) + addition);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "powerconf-report: {columns: [{title: a, value: 1}]}"})
    void recordsOfTheFirstVersionOpen(String addition) throws IOException {
        assertThat(study(text -> text, addition).status())
                .map(Run::toString)
                .containsExactly("done #0: /k = 0", "failed #1: /k = 3 (exit status 3)");
    }

    @Test
    void aRunOnAnotherMachineIsLeftAlone() throws IOException {
        List<Run> runs = study(text -> text.replace("\"failed\"", "\"running\""), "")
                .resume(true)
                .run();
        assertThat(runs.get(1).state()).isEqualTo(Run.State.RUNNING);
        assertThat(runs.get(1).detail()).contains("on node7", "delete");
    }

    @Test
    void aNewerOrDamagedRecordIsRefused() throws IOException {
        assertThatThrownBy(study(text -> text.replace("\"version\": 1", "\"version\": 2"), "")::run)
                .hasMessageContainingAll(".json", "newer powerconf");
        assertThatThrownBy(study(text -> text.substring(0, 40), "")::run).hasMessageContainingAll(".json", "damaged");
    }
}
