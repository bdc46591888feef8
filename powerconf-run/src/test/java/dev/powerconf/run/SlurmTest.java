package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static dev.powerconf.run.Run.State.RUNNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.system.Programs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on the cluster of {@code scripts/slurm-cluster}, and on no other. */
@Timeout(180)
class SlurmTest {
    Folder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        Commands.requireTestCluster();
        folder = new Folder(root.resolve("it's 100%a"));
    }

    private Runner study(String values, String line, String slurm) {
        return folder.runner("""
                k: {'@batch': %s}
                powerconf-run:
                  tool:
                    command:
                      - echo $(${/k}) >> ran
                      - %s
                    slurm: {%s}
                """.formatted(values, line, slurm));
    }

    private static String slurm(String... command) {
        return Programs.output(List.of(command));
    }

    @Test
    void aSweepLargerThanAnArrayEndsAndIsNotSubmittedAgain() {
        Runner runner = study("$(range(23))", "ls", "time: 5 min, mem: 100 MiB");
        assertThat(runner.submit()).hasSize(3);
        assertThat(Folder.states(runner.await())).hasSize(23).containsOnly(DONE);
        assertThat(runner.resume(true).submit()).isEmpty();
        assertThat(folder.lines("ran")).hasSize(23).doesNotHaveDuplicates();
    }

    @Test
    void queuedJobsKeepTheirResourcesAndIgnoreEdits() {
        Runner runner = study(
                "[1, 2, 3, 4]",
                "test $(${/k}) != 1",
                "hold: true, time: 90 min, mem: '$(Q(2 if ${/k} < 4 else 1, \"GiB\"))'");
        List<String> arrays = runner.perTask(2).throttle(1).submit();
        assertThat(arrays).hasSize(2);
        assertThat(slurm("scontrol", "show", "job", arrays.get(0)))
                .contains("ArrayTaskId=0-1%1", "TimeLimit=03:00:00", "MinMemoryNode=2G");
        assertThat(slurm("scontrol", "show", "job", arrays.get(1)))
                .contains("TimeLimit=01:30:00", "MinMemoryNode=1G", "afterany:" + arrays.get(0));
        assertThat(runner.submit()).isEmpty();
        assertThat(Folder.states(runner.run())).containsOnly(PENDING);

        study("[7, 8]", "ls", "").writeScripts();
        slurm("scontrol", "release", String.join(",", arrays));
        assertThat(Folder.states(runner.await())).containsExactly(FAILED, DONE, DONE, DONE);
        assertThat(folder.lines("ran")).containsExactly("1", "2", "3", "4");
    }

    @Test
    void cancelledTasksFailAndAreResumed() throws InterruptedException {
        Runner runner = study("[1, 2, 3]", "test -e go || sleep 600", "");
        String array = runner.throttle(1).submit().get(0);
        Folder.waitUntil(() -> !folder.lines("ran").isEmpty());
        assertThat(Folder.states(runner.status())).containsExactly(RUNNING, PENDING, PENDING);
        slurm("scancel", array);
        assertThat(runner.await())
                .allMatch(run -> run.state() == FAILED)
                .map(Run::detail)
                .allMatch(detail -> detail.matches("(?i).*cancelled.*"));

        folder.write("go", "");
        assertThat(runner.resume(true).submit()).hasSize(1);
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
    }

    @Test
    void aRefusedSubmissionLeavesTheInstancesPending() {
        Runner runner = study("[1, 2]", "ls", "partition: absent");
        assertThatThrownBy(runner::submit)
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("sbatch", "partition");
        assertThat(Folder.states(runner.status())).containsOnly(PENDING);
    }
}
