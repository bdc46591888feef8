package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static dev.powerconf.run.Run.State.RUNNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
    private static final String HOLD = "until [ -e go ]; do sleep 0.05; done";

    @TempDir
    Path root;

    Folder folder;

    @BeforeEach
    void open() {
        folder = new Folder(root);
    }

    private static String study(String values, String... lines) {
        return "k: {'@batch': " + values + "}\npowerconf-run:\n  tool:\n    shell: sh\n    command:\n"
                + Arrays.stream(lines).map(line -> "      - " + line + "\n").collect(Collectors.joining());
    }

    @Test
    void resumeRunsWhatFailedAndWhatIsNew() {
        String[] lines = {"echo $(${/k}) | tee -a ran", "test -e mended || test $(${/k}) != 2"};
        Runner runner = folder.runner(study("[1, 2]", lines)).jobs(1);
        assertThat(Folder.states(runner.status())).containsExactly(PENDING, PENDING);
        List<Run> runs = runner.run();
        assertThat(runs).map(Run::toString).containsExactly("done #0: /k = 1", "failed #1: /k = 2 (exit status 1)");
        assertThat(runs.get(0).log()).hasContent("1");

        folder.write("mended", "");
        assertThat(Folder.states(folder.runner(study("[0, 1, 2]", lines))
                        .jobs(1)
                        .resume(true)
                        .run()))
                .containsOnly(DONE);
        assertThat(folder.lines("ran")).containsExactly("1", "2", "0", "2");
    }

    @Test
    void withoutResumeAllRunAgainAfterAWarning() {
        Runner runner = folder.runner(study("[1]", "echo x >> ran"));
        runner.run();
        runner.run();
        assertThat(folder.lines("ran")).hasSize(2);
        assertThat(folder.warnings()).singleElement().asString().contains("--resume");
    }

    @Test
    void newResourcesToolsAndColumnsRepeatNothing() {
        String config = study("[1, 2]", "echo x >> ran");
        folder.runner(config).run();
        String edited = config
                + "    slurm: {time: 2 h}\n  other: {command: [ls]}\npowerconf-report: {columns: [{title: a, value: 1}]}\n";
        assertThat(Folder.states(folder.runner(edited).resume(true).run())).containsExactly(DONE, DONE);
        assertThat(folder.lines("ran")).hasSize(2);
        assertThat(Folder.states(folder.runner(config + "dt: 1 s\n").status())).containsOnly(PENDING);
    }

    @Test
    void aSweepOverResourcesAloneHasDistinctRuns() {
        String config = study("[1]", "echo x >> ran") + "    slurm: {ntasks: {'@batch': [%s]}}\n";
        folder.runner(config.formatted("1, 2")).run();
        folder.runner(config.formatted("1, 2, 4")).resume(true).run();
        assertThat(folder.lines("ran")).hasSize(3);
    }

    @Test
    void twoLaunchersShareTheInstances() throws Exception {
        Runner runner = folder.runner(study("[1, 2, 3, 4, 5, 6]", "echo $(${/k}) >> ran", HOLD))
                .jobs(2);
        CompletableFuture<List<Run>> first =
                CompletableFuture.supplyAsync(runner::run, task -> new Thread(task).start());
        CompletableFuture<List<Run>> second =
                CompletableFuture.supplyAsync(runner::run, task -> new Thread(task).start());
        Folder.waitUntil(() -> folder.lines("ran").size() == 4);
        assertThat(Folder.states(runner.status()))
                .containsExactly(RUNNING, RUNNING, RUNNING, RUNNING, PENDING, PENDING);
        folder.write("go", "");
        assertThat(Folder.states(first.get())).containsOnly(DONE);
        assertThat(Folder.states(second.get())).containsOnly(DONE);
        assertThat(folder.lines("ran")).containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6");
    }

    @Test
    void theInputOfARunningInstanceIsNotReplaced() throws Exception {
        folder.write("t", "{{k}}");
        String files = "    template_config_file: t\n    rendered_config_file: in.txt\n";
        CompletableFuture<List<Run>> first =
                CompletableFuture.supplyAsync(folder.runner(study("[1]", "echo > ran", HOLD) + files)::run);
        Folder.waitUntil(() -> !folder.lines("ran").isEmpty());
        List<Run> second = folder.runner(study("[2]", "ls") + files).run();
        folder.write("go", "");
        assertThat(second.get(0).detail()).contains("not started", "in.txt");
        assertThat(Folder.states(first.get())).containsExactly(DONE);
        assertThat(root.resolve("in.txt")).hasContent("1");
    }

    @Test
    void aTimeoutFailsEvenAJobThatThenExitsWithZero() {
        List<Run> runs = folder.runner(study("[600, 0]", "trap 'exit 0' TERM", "sleep $(${/k})"))
                .timeout(Duration.ofSeconds(2))
                .run();
        assertThat(Folder.states(runs)).containsExactly(FAILED, DONE);
        assertThat(runs.get(0).detail()).isEqualTo("timed out after 2 s");
    }

    @Test
    void renderedFilesWithOneStemGetTheirOwnScripts() {
        folder.write("t", "{{k}}");
        Runner runner = folder.runner(
                study("[a, b]", "ls") + "    template_config_file: t\n    rendered_config_file: $(${/k})/in.txt\n");
        assertThat(runner.writeScripts())
                .hasSize(2)
                .doesNotHaveDuplicates()
                .startsWith(root.resolve("RUN-tool-in.sh"))
                .allMatch(Files::isExecutable);
        assertThat(Folder.states(runner.status())).containsOnly(PENDING);
    }

    @Test
    void equalInstancesRunOnce() {
        assertThat(folder.runner(study("[1, 1]", "echo x >> ran")).run()).hasSize(1);
        assertThat(folder.warnings()).singleElement().asString().contains("replicate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab, a b", "1, '1'", "[], {}"})
    void unequalInstancesWithOneIdEachRunOnce(String values) {
        Runner runner = folder.runner(study("[" + values + "]", "echo x >> ran"));
        assertThat(runner.run()).map(Run::log).hasSize(2).doesNotHaveDuplicates();
        assertThat(folder.warnings()).singleElement().asString().contains("get_id");
        assertThat(Folder.states(runner.resume(true).run())).containsExactly(DONE, DONE);
        assertThat(folder.lines("ran")).hasSize(2);
    }

    @Test
    void anEditThatKeepsTheIdIsNewWork() {
        for (String words : List.of("1 20", "12 0", "1 20", "12 0")) {
            folder.runner(study("[1]", "echo " + words + " >> ran"))
                    .resume(true)
                    .run();
        }
        assertThat(folder.lines("ran")).containsExactly("1 20", "12 0");
    }

    @Test
    void aNewOrderOfKeysIsNoNewWork() {
        String config = study("[1]", "ls");
        folder.runner(config + "m: {a: 1, b: 2}").run();
        assertThat(Folder.states(folder.runner("m: {b: 2, a: 1}\n" + config).status()))
                .containsExactly(DONE);
    }

    @Test
    void documentsThatDifferInResourcesAloneKeepTheirRecords() {
        String document = "powerconf-run: {tool: {command: [echo x >> ran], slurm: {ntasks: %d}}}\n";
        Runner runner = folder.runner("a: 1\n---\n" + document.formatted(1) + "---\n" + document.formatted(2))
                .resume(true);
        runner.run();
        assertThat(Folder.states(runner.run())).containsExactly(DONE, DONE);
        assertThat(folder.lines("ran")).hasSize(2);
    }

    @Test
    void resourcesAreCheckedWithoutSlurm() {
        Runner runner = folder.runner(study("[1 h, 90]", "ls") + "    slurm: {time: '$(${/k})'}\n");
        assertThatThrownBy(runner::checkResources).hasMessageContaining("with its unit");
        assertThat(runner.writeScripts()).hasSize(2);
    }

    @Test
    void aProtectedFileIsNotReplaced() {
        folder.write("t", "text");
        Runner runner =
                folder.runner(study("[1]", "ls") + "    template_config_file: t\n    rendered_config_file: F.java\n");
        assertThatThrownBy(runner.protect(folder.write("F.java", ""))::run).hasMessageContaining("would write over");
    }

    @Test
    void aBadSettingIsAConfigExceptionAsElsewhere() {
        assertThatThrownBy(() -> folder.runner(study("[1]", "ls")).jobs(0)).isInstanceOf(ConfigException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {command: ls}                                                              | command is a list
            {command: [{echo a: b}]}                                                   | in quotes
            {command: [ls], working_directory: ~/runs}                                 | ~ is not expanded
            {command: [ls], rendered_config_file: x}                                   | add template_config_file
            {command: [ls], template_config_file: t, rendered_config_file: config.yml} | would write over
            {command: [ls], template_config_file: t, rendered_config_file: ./t}        | would write over
            """)
    void badSettingsAreRefusedBeforeAnythingIsWritten(String tool, String message) {
        folder.write("t", "text");
        assertThatThrownBy(folder.runner("powerconf-run: {tool: " + tool + "}")::run)
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("config.yml:1:", message);
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("t", "config.yml");
    }
}
