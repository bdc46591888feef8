package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's own part of a search: its examples, its files and its options. */
class SearchIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String ROOTS = """
            k: {'@batch': [4, 9, 400]}
            x: 1.0
            powerconf-search:
              s: {vary: [{path: /x, min: 0, max: 5}], find: '${/x}**2 >= ${/k}'}
              best: {vary: [{path: /x, min: 0, max: 5}], minimize: '(${/x} - 2)**2 + 1', starts: 2}
            """;

    @TempDir
    Path folder;

    private String run(String command) throws IOException {
        Files.writeString(folder.resolve("c.yml"), ROOTS);
        return ManualIT.run(command + "; echo status $?", folder);
    }

    @Test
    void theCastingIsFittedAndPredictedAsItsPageShows() throws IOException {
        Path example = ROOT.resolve("examples/cooling-casting");
        for (String name : List.of("cooling.yml", "readings.csv")) {
            Files.copy(example.resolve(name), folder.resolve(name));
        }
        assertThat(new ManualPage(ROOT.resolve("bin"), folder).follow(example.resolve("README.md")))
                .isEqualTo(2);
        assertThat(folder.resolve("band.png")).isNotEmptyFile();
        assertThat(run("powerconf search fit cooling.yml - csv --plot r.svg -x 'Read at'"))
                .endsWith("converged\nstatus 0\n");
        assertThat(folder.resolve("r.svg")).content().contains("Residual", "Read at");
        assertThat(run("powerconf search fit cooling.yml - html"))
                .containsPattern("<figcaption>Residual.* against Point")
                .doesNotContain("<figcaption>Point against");
    }

    @Test
    void whatWasFoundIsWrittenThoughOneSearchHasNoAnswer() throws IOException {
        assertThat(run("powerconf search s c.yml page.html --plot p.svg --save saved.yml"))
                .contains("#2: /k = 400: no crossing", "1 of 3 searches have no answer")
                .endsWith("status 1\n");
        assertThat(folder.resolve("page.html"))
                .content()
                .contains("/x against /k", "holds at neither limit", "powerconf search s c.yml");
        assertThat(folder.resolve("p.svg")).isNotEmptyFile();
        assertThat(run("powerconf count saved.yml")).isEqualTo("2\nstatus 0\n");
    }

    @Test
    void aNoteCountsTheStarts() throws IOException {
        assertThat(run("powerconf search best c.yml --index 1 --strict"))
                .contains("#1: /k = 9: 2 of 2 starts")
                .endsWith("status 0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t c.yml                             | the searches are s
            s c.yml --save c.yml                | would replace the input
            s c.yml a.csv --save a.csv          | a file of their own
            s c.yml --save-sampled a.yml        | needs a fit
            s c.yml --plot a.pdf                | .png or .svg
            s c.yml --set /k=4 --plot a.png     | sweeps none
            s c.yml a.html --set /k=4 --log-y   | sweeps none
            s c.yml --throttle 2                | need --slurm
            """)
    void aWrongCallIsRefusedBeforeTheSearch(String arguments, String cause) throws IOException {
        assertThat(run("powerconf search " + arguments)).contains(cause).doesNotContain("Status", "status 0");
    }
}
