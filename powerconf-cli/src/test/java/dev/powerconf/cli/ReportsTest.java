package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the full report for each bad input. With {@code -Dreports.update} it writes them, to be read in the diff. */
class ReportsTest {
    private static final Path FOLDER =
            ConformanceCase.RESOURCES.resolve("reports").toAbsolutePath();

    static List<String> inputs() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.(yml|json)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void theReportIsAsStored(String input) throws IOException {
        Call call = new Scratch(FOLDER).call(List.of("print-instances", input));
        Path stored = FOLDER.resolve(input.replaceFirst("\\w+$", "txt"));
        if (Boolean.getBoolean("reports.update")) {
            Files.writeString(stored, call.err());
        }
        assertThat(call.err()).isNotEmpty().isEqualTo(Files.readString(stored));
        assertThat(call.status()).isEqualTo(call.err().contains(": error: ") ? 1 : 0);
    }
}
