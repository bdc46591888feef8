package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.FAILED;
import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.system.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cluster of {@code scripts/slurm-cluster}, behind commands that fail as they do on a busy one. */
@Timeout(180)
class SlurmFaultTest {
    private static final String TIMED_OUT =
            "echo 'sbatch: error: Batch job submission failed: Socket timed out on send/recv operation' >&2; exit 1";
    private static final String DOWN =
            "echo 'slurm_load_jobs error: Unable to contact slurm controller (connect failure)' >&2; exit 1";
    private static final String KEEP_FOR_LATER = "printf '%s\\n' \"$@\" > late; ";

    Folder folder;
    Commands commands;

    @BeforeEach
    void open(@TempDir Path root) {
        Commands.requireTestCluster();
        folder = new Folder(root);
        commands = new Commands(folder);
    }

    private Runner study(String slurm) {
        return commands.use(folder.runner("""
                k: {'@batch': [1, 2]}
                powerconf-run: {tool: {command: ["echo $(${/k}) >> ran"], slurm: {%s}}}
                """.formatted(slurm)));
    }

    private void letTheLateArrayArrive() throws InterruptedException {
        String array = Programs.output(Stream.concat(Stream.of("sbatch"), folder.lines("late").stream())
                        .toList())
                .strip();
        Folder.waitUntil(() -> Programs.output(List.of("squeue", "--noheader", "--jobs=" + array))
                .isBlank());
    }

    @ParameterizedTest
    @ValueSource(strings = {TIMED_OUT, "kill -KILL $$", "echo welcome", "echo 'unheard of' >&2; exit 1"})
    void anArrayWhoseReplyIsLostIsFoundByItsName(String ending) {
        commands.write("sbatch", "sbatch \"$@\" > number\n" + ending);
        Runner runner = study("hold: true");
        List<String> arrays = runner.submit();
        assertThat(arrays).isEqualTo(folder.lines("number"));
        assertThat(folder.warnings()).singleElement().asString().contains("Slurm has the job array");
        assertThat(runner.resume(true).submit()).isEmpty();
        Programs.output(List.of("scontrol", "release", arrays.get(0)));
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
        assertThat(folder.lines("ran")).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void whileNeitherCommandAnswersTheClaimsStay() {
        commands.write("sbatch", "sbatch \"$@\" > number\n" + TIMED_OUT);
        commands.write("squeue", DOWN);
        Runner runner = study("hold: true").resume(true);
        assertThatThrownBy(runner::submit).hasMessageContainingAll("timed out", "not known", "--resume");
        assertThatThrownBy(runner::submit).hasMessageContaining("squeue failed");

        commands.write("squeue", "exec squeue \"$@\"");
        assertThat(runner.submit()).isEmpty();
        assertThat(commands.calls("sbatch")).hasSize(1);
        Programs.output(List.of("scontrol", "release", folder.lines("number").get(0)));
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
    }

    @Test
    void anArrayThatArrivesAfterItWasGivenUpRunsNothing() throws InterruptedException {
        commands.write("sbatch", KEEP_FOR_LATER + TIMED_OUT);
        Runner runner = study("");
        assertThatThrownBy(runner::submit).hasMessageContaining("timed out");
        assertThat(Folder.states(runner.status())).containsOnly(PENDING);
        letTheLateArrayArrive();
        assertThat(folder.lines("ran")).isEmpty();
    }

    /** A launcher that dies in sbatch leaves the same: claims, and an array on its way. */
    @Test
    void anArrayRunsNothingOnceAnotherLauncherHasFoundItsInstancesDue() throws InterruptedException {
        commands.write("sbatch", KEEP_FOR_LATER + "echo 99999");
        Runner runner = study("");
        runner.submit();
        assertThat(runner.resume(true).writeScripts()).hasSize(2);
        letTheLateArrayArrive();
        assertThat(folder.lines("ran")).isEmpty();
    }

    @Test
    void anArrayThatArrivesJustAsItIsWithdrawnIsNotSubmittedAgain() {
        commands.write("sbatch", KEEP_FOR_LATER + "echo 99999");
        commands.write("squeue", "squeue \"$@\"; [ -e number ] || xargs sbatch < late > number");
        Runner runner = study("hold: true").resume(true);
        runner.submit();
        assertThat(runner.submit()).isEmpty();
        Programs.output(List.of("scontrol", "release", folder.lines("number").get(0)));
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
    }

    @Test
    void aWaitOutlastsAFailureOfSqueue() {
        Runner runner = study("hold: true");
        String array = runner.submit().get(0);
        commands.write(
                "squeue",
                "if [ $(wc -l < squeue.calls) -le 2 ]; then " + DOWN + "; fi\nscontrol release " + array
                        + "\nexec squeue \"$@\"");
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
        assertThat(folder.warnings()).singleElement().asString().contains("Unable to contact", "trying again");
    }

    @Test
    void troubleWithSlurmIsNoErrorOfAStrictLoad() {
        commands.write("sbatch", "sbatch \"$@\" > number\n" + TIMED_OUT);
        study("");
        Sweep strict = Powerconf.loader()
                .strict()
                .onWarning(folder.warnings()::add)
                .load(folder.root().resolve("config.yml"));
        Runner runner = commands.use(Runner.of(strict, "tool").in(folder.root()));

        assertThat(runner.submit()).hasSize(1);
        assertThat(folder.warnings()).singleElement().asString().contains("Slurm has the job array");
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
    }

    @Test
    void aWaitGivesUpOnASlurmThatStaysSilent() {
        Runner runner = study("hold: true");
        String array = runner.submit().get(0);
        commands.write("squeue", DOWN);
        assertThatThrownBy(runner::await).hasMessageContaining("has not answered for 2 s");
        Programs.output(List.of("scancel", array));
    }

    @Test
    void theUsersVariablesHideNoTask() {
        Runner runner = commands.use(study("hold: true"), "SBATCH_WAIT", "1", "SBATCH_INPUT", "/absent/input");
        String array = runner.submit().get(0);
        assertThat(commands.use(runner, "SQUEUE_PARTITION", "other", "SLURM_CLUSTERS", "other")
                        .status())
                .allMatch(run -> run.state() == PENDING && run.detail().contains(array));
        Programs.output(List.of("scontrol", "release", array));
        assertThat(Folder.states(runner.await())).containsOnly(DONE);
    }

    @ParameterizedTest
    @CsvSource({"B:USR1@60, USR1, true", "b:sigint, INT, true", "RB:15@30, TERM, true", "B:USR2, USR2, false"})
    void aSignalForTheBatchShellReachesTheUsersTrap(String asked, String signal, boolean inFile)
            throws InterruptedException {
        Runner runner = commands.use(
                folder.runner("""
                        k: {'@batch': [1, 2]}
                        powerconf-run:
                          tool:
                            command:
                              - trap 'echo saved >> ran; exit 7' %s
                              - echo started >> ran
                              - while :; do sleep 0.1; done
                            slurm: {time: 1 h, signal: %s}
                        """.formatted(signal, inFile ? "'" + asked + "'" : "null")),
                "SBATCH_SIGNAL",
                inFile ? "B:HUP" : asked);
        String array = runner.perTask(2).submit().get(0);
        Folder.waitUntil(() -> !folder.lines("ran").isEmpty());
        Programs.output(List.of("scancel", "--batch", "--signal=" + signal, array));
        List<Run> runs = runner.await();
        assertThat(folder.lines("ran")).containsExactly("started", "saved");
        assertThat(Folder.states(runs)).containsExactly(FAILED, FAILED);
        assertThat(runs.get(0).detail()).containsAnyOf("exit status 7", "stopped on Slurm");
    }

    @Test
    void aJobThatGoesOnAfterTheSignalIsDone() throws InterruptedException {
        Runner runner = commands.use(folder.runner("""
                powerconf-run:
                  tool:
                    command: ["trap 'touch saved' USR1", echo started >> ran, "until [ -e saved ]; do sleep 0.1; done"]
                    slurm: {time: 1 h, signal: 'B:USR1@60'}
                """));
        String array = runner.submit().get(0);
        Folder.waitUntil(() -> !folder.lines("ran").isEmpty());
        Programs.output(List.of("scancel", "--batch", "--signal=USR1", array));
        assertThat(Folder.states(runner.await())).containsExactly(DONE);
    }

    @Test
    void booleansReachSbatchAsItsOwnWords() {
        Runner runner = study("kill-on-invalid-dep: yes, wait-all-nodes: true, no-kill: off, hold: true, contig: true");
        String array = runner.submit().get(0);
        assertThat(Programs.output(List.of("scontrol", "show", "job", array)))
                .contains("KillOInInvalidDependent=Yes", "JobHeldUser", "Contiguous=1");
        Programs.output(List.of("scancel", array));
    }

    @Test
    void anUnlistedOptionThatNeedsAValueIsRefused() {
        assertThatThrownBy(study("tasks-per-node: true")::submit)
                .hasMessageContainingAll("config.yml:2:", "--tasks-per-node without a value");
    }

    @Test
    void theListOfOptionsAgreesWithSbatch() {
        List<String> names = Pattern.compile("--([a-z][a-z-]+)=")
                .matcher(Programs.output(List.of("sbatch", "--help")))
                .results()
                .map(option -> option.group(1))
                .filter(name ->
                        !List.of("kill-on-invalid-dep", "wait-all-nodes").contains(name))
                .toList();
        assertThat(names)
                .contains("account", "gpus")
                .allSatisfy(name ->
                        assertThatThrownBy(study(name + ": true")::submit).hasMessageContaining("config.yml:2:"));
    }
}
