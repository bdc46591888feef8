package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunWarningsTest {
    private static final String TEMPLATED = """
            k: {'@batch': [1, 2]}
            powerconf-run:
              tool:
                template_config_file: t
                rendered_config_file: in-$(${/k}).txt
                command: [echo x >> ran]
            """;

    @TempDir
    Path root;

    Folder folder;

    @BeforeEach
    void open() {
        folder = new Folder(root);
    }

    private Runner study(String tool, String column) {
        return folder.runner("""
                k: {'@batch': [1, 2, 3]}
                powerconf-run: {tool: {%s}, other: {command: [ls]}}
                powerconf-report: {columns: [{title: A, path: a, %s}, {title: B, path: b, %<s}]}
                """.formatted(tool, column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            command: [ls]                                    | file: out.yml, tool: tool
            command: [ls]                                    | file: out.yml
            command: [ls], working_directory: "r$(${/k} % 2)" | file: out.yml, tool: tool
            command: [ls], working_directory: "r$(${/k})"     | file: ../out.yml, tool: tool
            command: [ls > ./old.yml]                        | file: old.yml
            """)
    void aResultFileOfTwoInstancesDrawsOneWarning(String tool, String column) {
        folder.write("old.yml", "a: 1");
        study(tool, column).run();
        assertThat(folder.warnings())
                .singleElement()
                .asString()
                .contains("config.yml:3:", "/columns/0/file", "#0: /k = 1 and #", "would both write");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            command: [ls], working_directory: "r$(${/k})" | file: out.yml, tool: tool
            command: [ls]                                | file: "out-$(${/k}).yml"
            command: [ls]                                | file: out.yml, tool: other
            command: [cat table.yml]                     | file: table.yml
            command: [ls]                                | file: [unsound]
            """)
    void aFileThatTheRunsDoNotShareDrawsNone(String tool, String column) {
        folder.write("table.yml", "a: 1");
        study(tool, column).run();
        study(tool, column).resume(true).run();
        assertThat(folder.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ls > out.txt                               # true
            ls 2>'my log'                              # true
            mkdir -p a && cd a && ls >| ../b           # true
            ls >> out.txt                              # false
            ls > /dev/null 2>&1                        # false
            ls > out-${/k}.txt                         # false
            mkdir -p d${/k}; cd d${/k}; ls > out.txt   # false
            ls > out-$$.txt                            # false
            awk 'BEGIN { exit 1 > 2 }'                 # false
            """)
    void aRedirectionOfTwoInstancesIntoOneFileDrawsIt(String line, boolean isShared) {
        folder.runner("k: {'@batch': [1, 2]}\npowerconf-run:\n  tool:\n    shell: sh\n    command:\n      - " + line)
                .writeScripts();
        assertThat(folder.messages())
                .hasSize(isShared ? 1 : 0)
                .allMatch(message -> message.contains("would both write"));
    }

    @Test
    void aSharedFileThatEarlierRunsWroteStillDrawsIt() {
        Runner runner =
                study("command: [sleep 0.1, touch out.yml]", "file: out.yml").resume(true);
        runner.run();
        runner.run();
        assertThat(folder.warnings()).hasSize(2);
    }

    @Test
    void aListenerThatThrowsStopsTheRunBeforeAnythingIsWritten() {
        Runner runner = study("command: [ls]", "file: out.yml").onWarning(warning -> {
            throw new ConfigException(List.of(warning));
        });
        assertThatThrownBy(runner::run).hasMessageContaining("both write");
        assertThatThrownBy(runner::submit).hasMessageContaining("both write");
        assertThatThrownBy(runner::writeScripts).hasMessageContaining("both write");
        assertThat(root.toFile().list()).containsExactly("config.yml");
    }

    @Test
    void theListenerOfTheLoadHearsThemOnce() {
        study("command: [ls]", "file: out.yml");
        List<Problem> heard = new ArrayList<>();
        Runner runner = Runner.of(Powerconf.loader().onWarning(heard::add).load(root.resolve("config.yml")), "tool")
                .in(root);

        runner.writeScripts();
        runner.run();

        assertThat(heard).singleElement().asString().contains("warning", "would both write");
    }

    @Test
    void aStrictLoadStopsTheRunBeforeAnythingIsWritten() {
        study("command: [ls]", "file: out.yml");
        Runner runner = Runner.of(Powerconf.loader().strict().load(root.resolve("config.yml")), "tool")
                .in(root);

        assertThatThrownBy(runner::run).hasMessageContainingAll("error", "both write");
        assertThatThrownBy(runner::submit).hasMessageContainingAll("error", "both write");
        assertThatThrownBy(runner.onWarning(warning -> {})::writeScripts).hasMessageContaining("both write");
        assertThat(root.toFile().list()).containsExactly("config.yml");
    }

    @Test
    void resumeRunsWhatWouldNowGetAnotherInput() {
        folder.write("t", "k = {{k}}");
        Runner runner = folder.runner(TEMPLATED).resume(true);
        runner.run();
        folder.write("t", "{{! the same text }}k = {{k}}");
        folder.write("in-1.txt", "as the solver left it");
        runner.run();
        assertThat(folder.warnings()).isEmpty();

        folder.write("t", "k = -{{k}}");
        assertThat(folder.lines("ran")).hasSize(2);
        runner.resume(false).writeScripts();
        runner.run();
        assertThat(folder.lines("ran")).hasSize(4);
    }

    @Test
    void withoutADigestInTheRecordTheRenderedFileIsCompared() throws IOException {
        folder.write("t", "k = {{k}}");
        Runner runner = folder.runner(TEMPLATED).resume(true);
        runner.run();
        try (Stream<Path> records = Files.list(root.resolve(".powerconf/tool/records"))) {
            for (Path record : records.toList()) {
                Files.writeString(
                        record,
                        Files.readString(record)
                                .replaceFirst("\"input\": \"\\w+\", ", "")
                                .replaceFirst(", \"claimed\".*}", "}"));
            }
        }
        folder.write("t", "k = {{k}}{{#k}}{{/k}}");
        folder.write("in-2.txt", "k = 7");
        assertThat(runner.status()).map(Run::isStale).containsExactly(false, true);
    }
}
