package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a stage's job finds in its folder, and what it may replace there. */
class StageFilesTest {
    Folder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
    }

    private static String stages(String values, String... tools) {
        return values + "\npowerconf-run:\n  " + String.join("\n  ", tools).replace(": {", ": {stage: true, ") + "\n";
    }

    @Test
    void anOutputThatASolverAppendsToStartsEmpty() {
        Runner runner = folder.runner(stages("x: 1", "tool: {command: ['echo row >> rows'], outputs: [rows]}"));
        runner.run();
        Path rows = runner.force(true).run().get(0).folder().resolve("rows");
        assertThat(rows).hasContent("row");
    }

    @Test
    void anOutputFolderKeepsNoFileOfAnotherJob() {
        String tool = "tool: {working_directory: w, command: ['mkdir out', 'touch out/${/x}'], outputs: [out]}";
        folder.runner(stages("x: 1", tool)).run();
        folder.runner(stages("x: 2", tool)).writeScripts();
        assertThat(folder.root().resolve("w/out").toFile().list()).containsExactly("1");
        folder.runner(stages("x: 2", tool)).run();
        assertThat(folder.root().resolve("w/out").toFile().list()).containsExactly("2");
    }

    @Test
    void aReceivedFileIsAnOutputOnlyOnceTheJobHasWrittenIt() {
        String first = "first: {command: ['echo 1 > state'], outputs: [state]}";
        String next = "tool: {needs: [first], command: ['%s'], outputs: [state]}";
        assertThat(folder.runner(stages("x: 1", first, next.formatted("true")))
                        .run()
                        .get(0)
                        .detail())
                .contains("did not write its output state");
        Run run = folder.runner(stages("x: 1", first, next.formatted("echo 2 >> state")))
                .run()
                .get(0);
        assertThat(run.state()).isEqualTo(Run.State.DONE);
        assertThat(run.folder().resolve("state")).hasContent("1\n2");
    }

    @Test
    void aCopiedFolderKeepsItsEmptyFoldersAndAnOutputInIt() throws IOException {
        folder.write("case/state", "1\n");
        Files.createDirectory(folder.root().resolve("case/results"));
        String tool =
                "tool: {depends_on: [case], command: ['touch case/results/a', 'echo 2 >> case/state'], outputs: [case/state]}";
        Run run = folder.runner(stages("x: 1", tool)).run().get(0);
        assertThat(run.state()).isEqualTo(Run.State.DONE);
        assertThat(run.folder().resolve("case/state")).hasContent("1\n2");
    }

    @Test
    void aFolderOfHiddenFilesIsNotTakenForAnEmptyOne() {
        Path hidden = folder.write("w/data/.calibration", "1");
        Runner runner = folder.runner(
                stages("x: 1", "tool: {working_directory: w, command: [mkdir -p data], outputs: [data]}"));
        assertThatThrownBy(runner::run).hasMessageContaining("would replace the folder");
        assertThat(hidden).hasContent("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"depends_on: [shared/data]", "needs: [first]", "outputs: [data]"})
    void aFolderOfTheUsersIsNotReplaced(String key) {
        folder.write("shared/data/table", "");
        Path measured = folder.write("w/data/measured", "1");
        Runner runner = folder.runner(stages(
                "x: 1",
                "first: {command: [mkdir data], outputs: [data]}",
                "tool: {working_directory: w, command: [mkdir -p data], " + key + "}"));
        assertThatThrownBy(runner::writeScripts).hasMessageContaining("would replace the folder");
        assertThatThrownBy(runner::run).hasMessageContaining("config.yml:4").hasMessageContaining("move it away");
        assertThat(measured).hasContent("1");
    }
}
