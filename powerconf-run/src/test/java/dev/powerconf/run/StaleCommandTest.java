package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A command's result is used only while all that made it is as it was. */
@Timeout(120)
class StaleCommandTest {
    private static final String COLUMN =
            "powerconf-report: {columns: [{title: y, tool: tool, file: r.yml, path: /y}]}\n";
    private static final String TEMPLATED = "template_config_file: in.tpl, rendered_config_file: in.txt, ";

    Folder folder;
    String config;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root.resolve("it's \"here\""));
    }

    /** Each start of a job adds a line to {@code ran}. */
    private Runner study(String values, String keys, String line) {
        config = values + "\npowerconf-run:\n  tool: {shell: sh, working_directory: run, " + keys
                + "command: [echo >> ../ran, \"" + line + "\"]}\n" + COLUMN;
        return folder.runner(config).resume(true);
    }

    private double[] reported() {
        folder.warnings().clear();
        return folder.report(config).numbers("y");
    }

    private void assertStale(Runner runner, String cause) {
        assertThat(runner.status()).singleElement().satisfies(run -> {
            assertThat(run.state()).isEqualTo(PENDING);
            assertThat(run.isStale()).isTrue();
            assertThat(run.toString()).contains("stale", cause);
        });
        assertThat(reported()).containsExactly(Double.NaN);
        assertThat(folder.messages()).singleElement().asString().contains("stale", cause);
    }

    private void assertFresh(double value, int starts) {
        assertThat(reported()).containsExactly(value);
        assertThat(folder.warnings()).isEmpty();
        assertThat(folder.lines("ran")).hasSize(starts);
    }

    @Test
    void anEditToAPartialIsRunAgainOrAccepted() {
        folder.write("in.tpl", "{{> part}}");
        folder.write("part", "y: {{x}}");
        Runner runner = study("x: 3", TEMPLATED, "cp in.txt r.yml");
        runner.run();
        folder.write("part", "y: {{x}}0");
        assertStale(runner, "the rendered input has changed");
        runner.run();
        assertFresh(30, 2);
        folder.write("part", "y: {{x}}0 # a comment");
        assertThat(runner.accept()).hasSize(1);
        assertThat(runner.accept()).isEmpty();
        runner.run();
        assertFresh(30, 2);
    }

    @Test
    void resultsAreReportedWithoutTheirTemplateAfterAWarning() {
        Path template = folder.write("in.tpl", "y: {{x}}");
        study("x: 3", TEMPLATED, "cp in.txt r.yml").run();
        Disk.delete(template);
        assertThat(reported()).containsExactly(3);
        assertThat(folder.messages()).singleElement().asString().contains("cannot tell", "in.tpl");
    }

    @Test
    void aDependencyCountsByItsContentAndNeverByItsTime() throws IOException {
        Path data = folder.write("data/deep/y.yml", "y: 1");
        Runner runner = study("", "depends_on: [data], ", "cp ../data/deep/y.yml r.yml");
        runner.run();
        folder.write("data/deep/y.yml", "y: 1");
        assertFresh(1, 1);
        FileTime time = Files.getLastModifiedTime(data);
        Files.setLastModifiedTime(Files.writeString(data, "y: 2"), time);
        assertStale(runner, "data has changed");
        runner.run();
        assertFresh(2, 2);
    }

    @Test
    void aLargeFileIsReadOnceUntilItChangesThoughItsSizeAndTimeStay() throws Exception {
        Path data = folder.write("big", "1".repeat(2 << 20));
        Runner runner = study("", "depends_on: big, ", "echo 'y: 1' > r.yml");
        Thread.sleep(2100);
        runner.run();
        Path kept = folder.root()
                .resolve(".powerconf/tool/digests")
                .resolve(Disk.list(folder.root().resolve(".powerconf/tool/digests"))
                        .get(0));
        String note = Files.readString(kept);
        Files.writeString(kept, note.replaceFirst("\n.*", "\nwhat was kept"));
        assertThat(runner.status().get(0).describe()).contains("now what was kept");
        Files.writeString(kept, note);
        FileTime time = Files.getLastModifiedTime(data);
        Files.setLastModifiedTime(Files.writeString(data, "2".repeat(2 << 20)), time);
        assertStale(runner, "big has changed");
    }

    @ParameterizedTest
    @CsvSource({"'version: 2, ', the version", "'depends_on: [k], ', k has changed"})
    void aKeyThatIsAddedFindsTheEarlierRecord(String key, String cause) {
        folder.write("k", "");
        study("", "", "echo 'y: 1' > r.yml").run();
        Runner runner = study("", key, "echo 'y: 1' > r.yml");
        assertStale(runner, cause);
        runner.accept();
        runner.run();
        assertFresh(1, 1);
    }

    @Test
    void aDependencyThatChangesDuringItsJobLeavesItStaleEvenIfTheEditIsUndone() {
        folder.write("k", "y: 1");
        Runner runner = study("", "depends_on: [k], ", "echo 'y: 9' > ../k; cp ../k r.yml; printf 'y: 1' > ../k");
        assertThat(runner.run().get(0).isStale()).isTrue();
        assertStale(runner, "k has changed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void goingBackToAValueInTheSameFolderRunsItAgain(boolean hasColumnAlready) {
        for (int t : new int[] {4, 5}) {
            study("t: " + t, "", "echo 'y: ${/t}' > r.yml");
            folder.runner(hasColumnAlready ? config : config.replace(COLUMN, ""))
                    .run();
        }
        Runner runner = study("t: 4", "", "echo 'y: ${/t}' > r.yml");
        assertStale(runner, "another job has since written r.yml");
        assertThatThrownBy(runner::accept).hasMessageContaining("written by another job");
        runner.run();
        assertFresh(4, 3);
    }

    @Test
    void aFileThatNoRecordNamesIsJudgedByItsTime() {
        for (int t : new int[] {4, 5}) {
            study("t: " + t, "", "sleep 0.05; echo 'y: ${/t}' | tee r.yml");
            folder.runner(config.replace(COLUMN, "")).run();
        }
        assertFresh(5, 2);
        assertStale(study("t: 4", "", "sleep 0.05; echo 'y: ${/t}' | tee r.yml"), "another job");
    }

    @Test
    void whatAJobThatFailedHasWrittenIsNotTheResultOfTheOneBefore() {
        String line = "echo 'y: ${/t}' > r.yml; [ ${/t} = 4 ] || kill -KILL $PPID";
        study("t: 4", "", line).run();
        assertThat(Folder.states(study("t: 5", "", line).run())).containsExactly(FAILED);
        assertStale(study("t: 4", "", line), "another job");
    }

    @Test
    void aFileThatAnotherJobLeftIsMissingUnlessThisOneTouchesIt() {
        String line = "[ ${/c} = 2 ] || echo 'y: 10' > r.yml";
        study("c: 1", "", line).run();
        study("c: 2", "", line).run();
        assertThat(reported()).containsExactly(Double.NaN);
        assertThat(folder.messages()).singleElement().asString().contains("did not write this file");
        study("c: 3", "", line).run();
        assertFresh(10, 3);
    }

    @Test
    void aFileThatIsUpToDateStillCountsAsWithMake() {
        Runner runner = study("", "", "[ -e r.yml ] || echo 'y: 10' > r.yml").resume(false);
        runner.run();
        runner.run();
        assertFresh(10, 2);
    }

    @Test
    void aRerunThatIsInterruptedLeavesNoOldResult() {
        config = """
                k: {'@batch': [1, 2, 3]}
                powerconf-run: {tool: {working_directory: 'r${/k}', command: ['echo "y: ${/k}`cat ../f*`" > r.yml']}}
                """ + COLUMN;
        folder.write("f", "0");
        folder.runner(config).run();
        folder.write("f", "00");
        Runner rerun = folder.runner(config).jobs(1);
        rerun.writeScripts();
        assertThat(reported()).containsExactly(10, 20, 30);
        Thread.currentThread().interrupt();
        rerun.run();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(rerun.status()).allMatch(run -> run.isStale() && run.detail().contains("a full rerun"));
        rerun.resume(true).run();
        assertThat(reported()).containsExactly(100, 200, 300);
    }

    @Test
    void aSubmissionThatIsRefusedLeavesNoMarksAndOneThatIsHalfTakenDoes() {
        config = "k: {'@batch': [1, 2]}\npowerconf-run: {tool: {command: [ls]}}";
        Commands commands = new Commands(folder);
        commands.write("scontrol", "echo 'MaxArraySize = 1'");
        commands.write("squeue", "");
        commands.write(
                "sbatch",
                "[ $(wc -l < sbatch.calls) = 2 ] && echo 7 && exit; echo 'error: invalid partition' >&2; exit 1");
        Runner runner = commands.use(folder.runner(config));
        runner.run();
        assertThatThrownBy(runner::submit).hasMessageContaining("invalid partition");
        assertThat(Folder.states(runner.status())).containsOnly(DONE);
        assertThatThrownBy(runner::submit).hasMessageContaining("7 were submitted");
        assertThat(runner.status().get(1).isStale()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sh ../solve.sh",
                "sh < '../solve.sh'",
                "(cd .. && . ./solve.sh)",
                "env A=../solve.sh sh -c '. $A'"
            })
    void anEditToAFileThatTheCommandNamesDrawsAWarningUntilItIsAccepted(String call) {
        folder.write("solve.sh", "echo 'y: 1'");
        Runner runner = study("", "", call + " > r.yml");
        runner.run();
        assertFresh(1, 1);
        folder.write("solve.sh", "echo 'y: 2'");
        assertThat(reported()).containsExactly(1);
        runner.status();
        runner.run();
        assertThat(folder.messages())
                .hasSize(3)
                .allMatch(message -> message.contains("solve.sh") && message.contains("depends_on"));
        runner.accept();
        assertFresh(1, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo y: `sh ../solve.sh` > r.yml", "sh -ec 'sh ../solve.sh | sed s/^/y:\\\\ / > r.yml'"})
    void aScriptInANestedCommandIsWatched(String line) {
        folder.write("solve.sh", "echo 1");
        study("x: 1", "", line).run();
        assertFresh(1, 1);
        folder.write("solve.sh", "echo 2");
        assertThat(reported()).containsExactly(1);
        assertThat(folder.messages()).singleElement().asString().contains("solve.sh has changed");
    }

    @Test
    void aColumnWithoutAToolIsCheckedAgainstTheOneThatWroteItsFile() {
        folder.write("solve.sh", "echo y: $1 > r.yml");
        String study = """
                x: %d
                powerconf-run:
                  tool: {depends_on: [solve.sh], command: ['sh solve.sh ${/x}']}
                  other: {version: %s, command: [cat r.yml]}
                powerconf-report: {columns: [{title: y, file: r.yml, path: /y}]}
                """;
        config = study.formatted(1, "a");
        folder.runner(config).run();
        folder.runner(config, "other").run();
        config = study.formatted(1, "b");
        assertFresh(1, 0);
        folder.runner(study.formatted(2, "b")).run();
        assertStale(folder.runner(config), "another job has since written r.yml");
        assertThat(folder.runner(config, "other").accept()).hasSize(1);
        folder.runner(config).run();
        assertFresh(1, 0);
        folder.write("solve.sh", "echo y: $1$1 > r.yml");
        assertStale(folder.runner(config), "solve.sh has changed");
    }

    @Test
    void aLateColumnWhoseTimeProvesNothingIsWarnedOfOnce() throws IOException {
        study("x: 1", "", "echo y: 1 | tee r.yml");
        folder.runner(config.replace(COLUMN, "")).run();
        Files.setLastModifiedTime(folder.root().resolve("run/r.yml"), FileTime.fromMillis(0));
        assertThat(reported()).containsExactly(1);
        assertThat(folder.messages()).singleElement().asString().contains("added after the run");
        assertFresh(1, 1);
    }

    @Test
    void aFileThatAJobChangesIsNotWatched() {
        folder.write("tally", "");
        config = "k: {'@batch': [1, 2, 3]}\npowerconf-run: {tool: {command: ['[ ${/k} = 1 ] || echo | tee -a tally']}}";
        Runner runner = folder.runner(config).jobs(1).resume(true);
        runner.run();
        runner.run();
        assertThat(folder.lines("tally")).hasSize(2);
        assertThat(folder.warnings()).isEmpty();
    }

    @Test
    void aCopyOfTheProjectIsFresh(@TempDir Path elsewhere) throws IOException {
        folder.write("in.tpl", "y: {{x}}");
        folder.write("data/k", "");
        folder.write("solve.sh", "cp in.txt r.yml");
        study("x: 3", TEMPLATED + "depends_on: [data], ", "sh ../solve.sh").run();
        Folder original = folder;
        folder = folder.copyTo(elsewhere);
        Disk.deleteAll(original.root());
        Files.setLastModifiedTime(
                elsewhere.resolve("run/r.yml"), FileTime.from(Instant.now().plusSeconds(60)));
        folder.runner(config).resume(true).run();
        assertFresh(3, 1);
    }

    @Test
    void aJobThatWasFinishedByHandIsAcceptedOnceItHasItsResult() {
        Runner runner = study("", "", "exit 3");
        runner.run();
        assertThat(runner.accept()).isEmpty();
        assertThatThrownBy(runner::acceptFailed).hasMessageContainingAll("r.yml", "absent");
        folder.write("run/r.yml", "y: 8");
        assertThat(runner.acceptFailed()).hasSize(1);
        assertFresh(8, 1);
    }

    @Test
    void aFailureIsExplainedUnderSetE() {
        Run run = folder.runner("""
                powerconf-run:
                  tool: {shell: sh, working_directory: here, version: 4, command: [set -e, echo mesh is bad, sh -c "exit 3", echo never]}
                """).run().get(0);
        assertThat(run.folder()).isEqualTo(folder.root().resolve("here"));
        assertThat(run.excerpt(5)).containsExactly("mesh is bad", "powerconf: item 3 of command ended with status 3");
        assertThat(run.describe())
                .contains("failed (exit status 3)", "/here\n", "  sh -c \"exit 3\"", "the version: 4", "  mesh is bad");
    }

    @Test
    void aRecordOfAnEarlierReleaseIsReusedWithANoteAndThenGoesStale() throws IOException {
        // 1.1.0 wrote this record, and took version and depends_on for helpers.
        Path stored = Path.of("src/test/resources/records-1.1");
        folder = new Folder(stored).copyTo(Files.createDirectories(folder.root()));
        Path record = folder.root()
                .resolve(".powerconf/tool/records")
                .resolve(Disk.list(stored.resolve(".powerconf/tool/records")).get(0));
        Files.setLastModifiedTime(record, FileTime.from(Instant.now().plusSeconds(1)));
        config = Files.readString(stored.resolve("config.yml"));
        Runner runner = folder.runner(config).resume(true);
        runner.run();
        assertThat(folder.messages()).singleElement().asString().contains("could not be checked");
        assertFresh(3, 1);
        assertThat(runner.status().get(0).describe()).contains("could not be checked");
        folder.write("solve.sh", "exit 1");
        assertStale(runner, "solve.sh has changed");
    }
}
