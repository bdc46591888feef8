package dev.powerconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a launcher in a process of its own can show. */
@Timeout(180)
class RunIT {
    @TempDir
    Path folder;

    private ProcessBuilder powerconf(String arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of("../bin/powerconf").toAbsolutePath().toString()));
        command.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
    }

    private void study(int size, String... lines) throws IOException {
        Files.writeString(
                folder.resolve("c.yml"),
                "k: {'@batch': $(range(" + size + "))}\npowerconf-run:\n  t:\n    shell: sh\n    command:\n"
                        + Arrays.stream(lines)
                                .map(line -> "      - " + line + "\n")
                                .collect(Collectors.joining()));
    }

    private List<String> lines(String name) {
        try {
            return Files.readAllLines(folder.resolve(name));
        } catch (IOException notYet) {
            return List.of();
        }
    }

    private static void waitUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRunKilledHalfwayIsResumed(boolean jobsDieToo) throws Exception {
        study(
                200,
                "if [ $(${/k}) -ge 100 ]; then echo >> held; until [ -e go ]; do sleep 0.05; done; fi",
                "echo $(${/k}) >> finished");
        Process launcher = powerconf("run t c.yml -j 4").start();
        waitUntil(() -> lines("held").size() == 4);
        List<ProcessHandle> jobs = launcher.descendants().toList();
        launcher.destroyForcibly().waitFor();
        if (jobsDieToo) {
            jobs.forEach(ProcessHandle::destroyForcibly);
        }
        assertThat(powerconf("status t c.yml").start().waitFor()).isZero();
        assertThat(lines("said"))
                .endsWith(
                        jobsDieToo
                                ? "100 done, 4 failed, 0 running, 96 pending"
                                : "100 done, 0 failed, 4 running, 96 pending");

        Process resumed = powerconf("run t c.yml -j 4 --resume").start();
        waitUntil(() -> lines("held").size() == 8);
        Files.createFile(folder.resolve("go"));
        assertThat(resumed.waitFor()).isZero();
        assertThat(lines("said")).containsExactly("200 done, 0 failed, 0 running, 0 pending");
        assertThat(lines("finished")).hasSize(200).doesNotHaveDuplicates();
    }

    @Test
    void aJobThatEndsAsItsLauncherDiesIsRecorded() throws Exception {
        study(2, "echo $PPID >> workers", "until [ -e go ]; do sleep 0.05; done", "echo >> ran", "exit $(${/k})");
        Process launcher = powerconf("run t c.yml -j 2").start();
        waitUntil(() -> lines("workers").size() == 2);
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + launcher.pid())
                        .start()
                        .waitFor())
                .isZero();
        Files.createFile(folder.resolve("go"));
        waitUntil(() -> lines("ran").size() == 2 && launcher.descendants().count() == 2);
        List<ProcessHandle> workers = launcher.children().toList();
        launcher.destroyForcibly().waitFor();
        waitUntil(() ->
                workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
        powerconf("status t c.yml").start().waitFor();
        assertThat(lines("said"))
                .startsWith("failed #1: /k = 1 (exit status 1)")
                .endsWith("1 done, 1 failed, 0 running, 0 pending");
    }

    @Test
    void anInterruptEndsEvenStubbornAndOrphanedChildren() throws Exception {
        study(3, "(sleep 600 & echo $! >> pids)", "sh -c 'trap \"\" TERM; echo $$ >> pids; exec sleep 600'");
        Process launcher = powerconf("run t c.yml -j 2").start();
        waitUntil(() -> lines("pids").size() == 4);
        launcher.destroy();
        assertThat(launcher.waitFor()).isNotZero();
        waitUntil(() -> lines("pids").stream()
                .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(child -> child.info().command())
                        .isEmpty()));
        powerconf("status t c.yml").start().waitFor();
        assertThat(lines("said")).endsWith("0 done, 2 failed, 0 running, 1 pending");
    }

    @Test
    void aFailureIsExplainedAndCanBeFinishedByHand() throws Exception {
        study(2, "echo mesh is bad", "exit $(${/k})");
        assertThat(powerconf("run t c.yml").start().waitFor()).isOne();
        assertThat(lines("said")).contains("failed #1: /k = 1 (exit status 1)", "  folder: .", "  | mesh is bad");
        assertThat(powerconf("show t c.yml").start().waitFor()).isEqualTo(2);
        assertThat(powerconf("show t c.yml --index 1").start().waitFor()).isZero();
        assertThat(lines("said")).contains("state: failed (exit status 1)", "  exit 1", "  mesh is bad");
        powerconf("accept t c.yml").start().waitFor();
        assertThat(lines("said")).containsExactly("nothing to accept");
        powerconf("accept t c.yml --index 1").start().waitFor();
        assertThat(powerconf("run t c.yml --resume").start().waitFor()).isZero();
    }

    @Test
    void aJobThatOutlivesItsLauncherRecordsItsFiles() throws Exception {
        study(1, "echo >> started", "until [ -e go ]; do sleep 0.05; done", "echo 1 > out");
        Files.writeString(
                folder.resolve("c.yml"),
                "    stage: true\n    working_directory: .\n    outputs: [out]\n",
                StandardOpenOption.APPEND);
        Process launcher = powerconf("run t c.yml").start();
        waitUntil(() -> lines("started").size() == 1);
        launcher.destroyForcibly().waitFor();
        Files.createFile(folder.resolve("go"));
        assertThat(powerconf("run t c.yml").start().waitFor()).isZero();
        assertThat(lines("started")).hasSize(1);
        Files.writeString(folder.resolve("out"), "2");
        powerconf("status t c.yml").start().waitFor();
        assertThat(lines("said")).startsWith("pending #0: /k = 0 (stale: its result out has changed)");
    }

    @Test
    void validateWarnsOfAMisspeltKeyOfATool() throws Exception {
        Files.writeString(folder.resolve("c.yml"), "powerconf-run: {t: {command: [ls], working_directroy: run}}");
        assertThat(powerconf("validate c.yml").start().waitFor()).isZero();
        assertThat(lines("said").get(0)).contains("warning", "did you mean working_directory?");
        assertThat(powerconf("validate c.yml --strict").start().waitFor()).isOne();
    }

    @Test
    void jobsGetTheCallersLocale() throws Exception {
        study(1, "env | grep LC_ALL > locale");
        ProcessBuilder call = powerconf("run t c.yml");
        call.environment().put("LC_ALL", "C");
        assertThat(call.start().waitFor()).isZero();
        assertThat(lines("locale")).containsExactly("LC_ALL=C");
    }

    @Test
    void aPlotNeedsNoDisplay() throws Exception {
        Files.writeString(
                folder.resolve("c.yml"),
                "k: {'@batch': [1, 2]}\npowerconf-report: {columns: [{title: K, value: '$(${/k})'}]}");
        assertThat(powerconf("report c.yml table.csv --plot k.svg --log-y")
                        .start()
                        .waitFor())
                .isZero();
        assertThat(lines("table.csv")).containsExactly("K", "1", "2");
        assertThat(folder.resolve("k.svg")).content().contains("<svg");
    }
}
