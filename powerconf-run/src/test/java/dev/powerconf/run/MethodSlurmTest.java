package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.run.internal.system.Pause;
import dev.powerconf.run.internal.system.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on the cluster of {@code scripts/slurm-cluster}, and on no other. */
@Timeout(300)
class MethodSlurmTest {
    Folder folder;
    Project project;

    @BeforeEach
    void open(@TempDir Path root) {
        Commands.requireTestCluster();
        folder = new Folder(root.resolve("it's 100%a"));
        project = new Project(folder).compile("return new Out(12 / in.k());");
    }

    private Runner study(String values, String slurm) {
        return new Commands(folder)
                .use(folder.runner(
                        values + "\npowerconf-run: {tool: {method: demo.Model::solve, classpath: [classes], slurm: {"
                                + slurm + "}}}"));
    }

    private static void release(List<String> arrays) {
        Programs.output(List.of("scontrol", "release", String.join(",", arrays)));
    }

    @Test
    void tasksSolveWhatWasSubmittedWhateverBecomesOfTheConfig() throws IOException {
        Runner runner = study("k: {'@batch': [1, 0, 2, 2, 3]}", "hold: true").perTask(2);
        List<String> arrays = runner.submit();
        assertThat(runner.submit()).isEmpty();
        assertThat(Folder.states(runner.run())).containsOnly(PENDING);
        folder.write("config.yml", "k: {'@batch': [3, 2, 1]}");
        release(arrays);

        List<Run> runs = runner.await();
        assertThat(Folder.states(runs)).containsExactly(DONE, FAILED, DONE, DONE, DONE);
        assertThat(runs.get(1).log()).content().contains("ArithmeticException", "demo.Model.solve");
        assertThat(Rods.journals(folder.root())).hasSize(2);
        assertThat(project.run()).isEqualTo("0 computed, 3 reused, sum 22");
    }

    @Test
    void aTaskWhoseCodeHasChangedFailsAndSaysSo() throws IOException {
        Runner runner = study("k: {'@batch': [1, 2]}", "hold: true").perTask(2);
        List<String> arrays = runner.submit();
        project.compile("return new Out(100 * in.k());");
        release(arrays);

        assertThat(runner.await())
                .allMatch(run -> run.state() == FAILED)
                .allMatch(run ->
                        run.detail().contains("code has changed since this task was submitted (demo/Model.class)"));
        assertThat(Rods.journals(folder.root())).isEmpty();

        release(runner.submit());
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
        assertThat(project.run()).isEqualTo("0 computed, 2 reused, sum 300");
    }

    @Test
    void aFileThatChangesInTheQueueGivesNoResult() throws IOException {
        folder.write("a.txt", "1");
        Runner runner = study("k: 1\ntable: a.txt", "hold: true");
        List<String> arrays = runner.submit();
        folder.write("a.txt", "2");
        release(arrays);
        while (!Programs.output(List.of("squeue", "--noheader", "--jobs=" + arrays.get(0)))
                .isBlank()) {
            new Pause().take();
        }

        assertThat(Folder.states(runner.status())).containsExactly(PENDING);
        folder.write("a.txt", "1");
        assertThat(runner.status().get(0).detail())
                .isEqualTo("the file that /table names has changed since this task was submitted");
    }

    @Test
    void aRefusedSubmissionLeavesTheInstancesPending() {
        Runner runner = study("k: 1", "partition: absent");

        assertThatThrownBy(runner::submit).hasMessageContainingAll("sbatch", "partition");
        assertThat(Folder.states(runner.status())).containsOnly(PENDING);
    }
}
