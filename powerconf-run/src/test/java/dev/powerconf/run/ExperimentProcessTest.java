package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a program in a JVM of its own can show. */
@Timeout(300)
class ExperimentProcessTest {
    private static final String IDENTITY = "return new Out(in.k());";

    Folder folder;
    Project project;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root.resolve("my project"));
        project = new Project(folder);
    }

    private void size(int instances) {
        folder.write("config.yml", "k: {'@batch': $(range(" + instances + "))}");
    }

    @Test
    void anEditToTheSolverHasEverythingSolvedAgainUntilItIsUndone() throws IOException {
        size(4);
        assertThat(project.compile(IDENTITY).run()).isEqualTo("4 computed, 0 reused, sum 6");
        assertThat(project.run("3")).endsWith("4 computed, 0 reused, sum 6");

        assertThat(project.compile("return new Out(2 * in.k());").run("3")).isEqualTo("0 computed, 4 reused, sum 6");
        assertThat(project.run()).contains("the solver's code has changed").endsWith("4 computed, 0 reused, sum 12");
        assertThat(project.compile("return new Out(3 * in.k());").run()).contains("has changed (demo/Model.class)");
        assertThat(project.compile(IDENTITY).run()).isEqualTo("0 computed, 4 reused, sum 6");
    }

    @Test
    void timeStampsResourcesPackingAndMovingDoNotCount() throws IOException {
        size(4);
        project.compile(IDENTITY).run();
        Path classes = folder.root().resolve("classes");
        Files.setLastModifiedTime(classes.resolve("demo/Model.class"), FileTime.fromMillis(1_000_000_000_000L));
        folder.write("classes/config.yml", "# a resource");
        assertThat(project.run()).isEqualTo("0 computed, 4 reused, sum 6");

        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        folder.root().resolve("model.jar").toString(),
                        "-C",
                        classes.toString(),
                        ".");
        Files.move(classes, classes.resolveSibling("gone"));
        Path moved = Files.move(folder.root(), folder.root().resolveSibling("moved"));
        assertThat(new Project(new Folder(moved)).run()).isEqualTo("0 computed, 4 reused, sum 6");
    }

    @Test
    void killsAtRandomMomentsLoseAndRepeatNothingThatWasDone() throws Exception {
        size(3000);
        project.compile("""
                Files.writeString(Path.of("calls"), in.k() + "\\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                Thread.sleep(in.k() % 2);
                """ + IDENTITY);
        int kills = 4;
        long reported = 0;
        for (int round = 0; round < kills; round++) {
            long moment = reported + ThreadLocalRandom.current().nextInt(1, 500);
            Process run = project.start("", "progress");
            BufferedReader progress = run.inputReader();
            for (String line = progress.readLine(); line != null && line.matches("\\d+"); line = progress.readLine()) {
                reported = Math.max(reported, Long.parseLong(line));
                if (reported >= moment) {
                    run.toHandle().destroyForcibly();
                }
            }
            run.waitFor();
            assertThat(storedKeys()).as("after a kill at " + moment).hasSizeGreaterThanOrEqualTo((int) reported);
        }

        assertThat(project.run()).matches("\\d+ computed, \\d+ reused, sum 4498500");
        assertThat(storedKeys()).hasSize(3000).doesNotHaveDuplicates();
        assertThat(folder.lines("calls"))
                .as("each kill cuts off two solves at most")
                .hasSizeBetween(3000, 3000 + 2 * kills);
    }

    private List<String> storedKeys() throws IOException {
        List<String> keys = new ArrayList<>();
        for (Path file : Rods.journals(folder.root())) {
            Files.readAllLines(file).stream()
                    .filter(line -> line.endsWith("\"}"))
                    .forEach(line -> keys.add(line.substring(0, 52)));
        }
        return keys;
    }

    /** A limit on the size of a file fails a write halfway, as a full disk does. */
    @Test
    void aFullDiskStopsTheRunAndKeepsWhatFitted() throws IOException {
        size(100);
        project.compile(IDENTITY);

        assertThat(Project.said(project.start("ulimit -f 16")))
                .contains("cannot write", ".jsonl: File too large", "the results so far are kept")
                .doesNotContain("\tat ");
        int kept = storedKeys().size();
        assertThat(kept).isBetween(10, 90);
        assertThat(project.run()).isEqualTo((100 - kept) + " computed, " + kept + " reused, sum 4950");
    }

    @Test
    void aMillionSolvesAreStoredAndReusedIn256Megabytes() throws IOException {
        size(1_000_000);

        assertThat(project.compile(IDENTITY).run()).isEqualTo("1000000 computed, 0 reused, sum 499999500000");
        assertThat(project.run()).isEqualTo("0 computed, 1000000 reused, sum 499999500000");
    }
}
