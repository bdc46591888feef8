package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs that follow each other in one worker are as separate as if each had its own. */
@Timeout(60)
class WorkerTest {
    @TempDir
    Path root;

    Folder folder;

    @BeforeEach
    void open() {
        folder = new Folder(root.resolve("it's \"here\""));
    }

    private Runner oneByOne(String... lines) {
        String items = Arrays.stream(lines).map(line -> "  - " + line + "\n").collect(Collectors.joining());
        return folder.runner(
                        "line:\n '@batch':\n" + items + "powerconf-run: {tool: {shell: sh, command: ['$(${/line})']}}")
                .jobs(1);
    }

    @Test
    void aJobNeitherReadsNorAnswersWhatIsMeantForTheWorker() {
        List<Run> runs = oneByOne("cat; echo 9; echo $PPID >> workers; exit 3", "echo $PPID >> workers")
                .run();
        assertThat(runs).map(Run::detail).containsExactly("exit status 3", "");
        assertThat(runs.get(0).log()).hasContent("9");
        assertThat(Set.copyOf(folder.lines("workers"))).hasSize(1);
    }

    @Test
    void aTimeoutEndsItsOwnOrphansAndSparesThoseOfAnEarlierJob() {
        List<Run> runs = oneByOne(
                        "(sleep 50 & echo $! >> pids)", "(sleep 50 & echo $! >> pids); sleep 50", "echo after")
                .timeout(Duration.ofSeconds(2))
                .run();
        List<Optional<ProcessHandle>> orphans = folder.lines("pids").stream()
                .map(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .filter(orphan -> orphan.info().command().isPresent()))
                .toList();
        orphans.forEach(orphan -> orphan.ifPresent(ProcessHandle::destroy));
        assertThat(Folder.states(runs)).containsExactly(DONE, FAILED, DONE);
        assertThat(orphans).map(Optional::isPresent).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"KILL, cut off before it ended", "TERM, interrupted"})
    void theLossOfAWorkerCostsOneJob(String signal, String detail) {
        assertThat(oneByOne("echo before", "kill -" + signal + " $PPID", "echo after")
                        .run())
                .map(Run::detail)
                .containsExactly("", detail, "");
    }

    @Test
    void aJobWhoseLogCannotBeWrittenFails() {
        Runner runner = oneByOne("echo x >> ran", "echo y >> ran");
        Disk.createFolder(runner.status().get(0).log());
        List<Run> runs = runner.run();
        assertThat(runs.get(0).detail()).startsWith("not started: cannot write");
        assertThat(folder.lines("ran")).containsExactly("y");
    }

    @Test
    void anInterruptEndsTheJobAndStartsNoOther() throws Exception {
        Runner runner = oneByOne("echo before", "echo x >> ran; sleep 50", "echo after");
        FutureTask<List<Run>> run = new FutureTask<>(runner::run);
        Thread thread = new Thread(run);
        thread.start();
        Folder.waitUntil(() -> !folder.lines("ran").isEmpty());
        thread.interrupt();
        assertThat(Folder.states(run.get())).containsExactly(DONE, FAILED, Run.State.PENDING);
        assertThat(run.get().get(1).detail()).isEqualTo("interrupted");
    }
}
