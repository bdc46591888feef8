package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual's examples. A fenced block below a line that ends in a file's name and a colon is that file. In a
 * {@code console} block, each line with a prompt is run, and must print the lines that follow it; {@code cat} of a file
 * that is not there yet gives that file.
 */
class ManualIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK =
            Pattern.compile("(?:`([\\w./-]+\\.\\w+)`:\n\n)?```(\\w+)\n(.*?)```\n", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/sweeps.md",
                "docs/command-line.md",
                "docs/running.md",
                "docs/stale.md",
                "docs/stages.md",
                "docs/sampling.md",
                "docs/tables.md",
                "docs/dip.md"
            })
    void commandsPrintWhatThePageShows(String page, @TempDir Path folder) throws Exception {
        int commands = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(ROOT.resolve(page))); block.find(); ) {
            if (block.group(2).equals("console")) {
                for (String example : block.group(3).substring(2).split("(?m)^\\$ ", -1)) {
                    String[] commandAndOutput = example.split("\n", 2);
                    if (commandAndOutput[0].startsWith("cat ")
                            && !Files.exists(folder.resolve(commandAndOutput[0].substring(4)))) {
                        Files.writeString(folder.resolve(commandAndOutput[0].substring(4)), commandAndOutput[1]);
                    }
                    assertThat(run(commandAndOutput[0], folder))
                            .as(commandAndOutput[0])
                            .isEqualTo(commandAndOutput[1]);
                    commands++;
                }
            } else if (block.group(1) != null) {
                Files.createDirectories(folder.resolve(block.group(1)).getParent());
                Files.writeString(folder.resolve(block.group(1)), block.group(3));
            }
        }
        assertThat(commands).isPositive();
    }

    static String run(String command, Path folder) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .merge("PATH", ROOT.resolve("bin").toString(), (path, bin) -> bin + File.pathSeparator + path);
        return new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void everyLinkToAPageLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([\\w./-]+\\.(md|png|svg))[#)]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "-"})
    void standardOutputKeepsItsPlaceInARedirectedScript(String out, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("c.yml"), "a: 1");
        assertThat(run("(echo before; powerconf generate c.yml " + out + "; echo after) >log; cat log", folder))
                .isEqualTo("before\na: 1\nafter\n");
    }

    @Test
    void aFailedRunIsAnErrorInJsonAndADryRunChecksResources(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("c.yml"), "powerconf-run: {t: {command: [exit 3], slurm: {time: 90}}}");
        assertThat(run("powerconf run t c.yml --json", folder)).containsPattern("\"error\".*not every instance");
        assertThat(run("powerconf run t c.yml -n --slurm", folder)).contains("with its unit");
    }

    @Test
    void theCommandStopsQuietlyWhenItsReaderLeaves(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("big.yml"), "a: {'@batch': &n '$(range(100000))'}\nb: {'@batch': *n}");
        assertThat(run("(powerconf print-instances big.yml; echo $? >status) | head -n 2; cat status", folder))
                .isEqualTo("a: 0\nb: 0\n0\n");
    }
}
