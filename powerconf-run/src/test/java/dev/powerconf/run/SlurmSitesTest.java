package dev.powerconf.run;

import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.slurm.Polling;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several clusters and limits on submission need an accounting database, so stand-ins follow the man pages here. */
@Timeout(60)
class SlurmSitesTest {
    private static final String READ_ARGUMENTS = """
            clusters=${SLURM_CLUSTERS:-$SBATCH_CLUSTERS} home=$(cat home)
            for word; do case $word in
              --clusters=*) clusters=${word#*=} ;;
              --job-name=* | --name=*) name=${word#*=} ;;
              --array=*) last=${word#*0-} last=${last%\\%*} ;;
              --test-only) trial=yes ;;
            esac; done
            """;

    Folder folder;
    Commands commands;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
        commands = new Commands(folder);
        folder.write("home", "alpha");
        folder.write("limit", "1000");
        folder.write("queue", "");
        commands.write("scontrol", """
                echo "ClusterName = $(cat home)"
                printf 'MaxArraySize            = 1001\\nSchedulerParameters = a,max_array_tasks=50\\n'""");
        commands.write("sbatch", READ_ARGUMENTS + """
                if [ $(($(wc -l < queue) + last + 1)) -gt "$(cat limit)" ]; then
                  echo "sbatch: error: ${REASON:-QOSMaxSubmitJobPerUserLimit}" >&2
                  echo "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy" \\
                    "(job submit limit, user's size and/or time limits)" >&2
                  exit 1
                fi
                [ -z "$trial" ] || exit 0
                chosen=${clusters##*,} number=$(wc -l < sbatch.calls)
                for i in $(seq 0 "$last"); do echo "${chosen:-$home} ${number}_$i|PENDING|$name|$i" >> queue; done
                echo "$number${chosen:+;$chosen}"
                """);
        commands.write("squeue", "unset SBATCH_CLUSTERS\n" + READ_ARGUMENTS + """
                for cluster in $(echo "${clusters:-$home}" | tr , ' '); do
                  [ -z "$clusters" ] || echo "CLUSTER: $cluster"
                  sed -n "s/^$cluster //p" queue
                done""");
    }

    private static String config(int size, String slurm) {
        return "k: {'@batch': $(range(%d))}\npowerconf-run: {tool: {command: [ls], slurm: {%s}}}"
                .formatted(size, slurm);
    }

    private Runner study(int size, String slurm, String... variables) {
        return commands.use(folder.runner(config(size, slurm)).resume(true), variables);
    }

    private void assertAllQueued(Runner runner) {
        assertThat(runner.status())
                .allMatch(run -> run.state() == PENDING && run.detail().startsWith("Slurm task"));
        assertThat(runner.submit()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SBATCH_CLUSTERS, beta, ''",
        "SLURM_CLUSTERS, 'gamma,beta', ''",
        "SBATCH_CLUSTERS, gamma, 'clusters: beta'"
    })
    void theClusterThatTookAnArrayIsAsked(String variable, String value, String slurm) {
        study(2, slurm, variable, value).submit();
        assertAllQueued(study(2, "", "SLURM_CLUSTERS", "gamma"));
        assertThat(commands.calls("squeue")).isNotEmpty().allMatch(call -> call.startsWith("--clusters=beta "));
    }

    @Test
    void theLoginNodeOfAnotherClusterAsksTheFirst() {
        study(2, "").submit();
        assertAllQueued(study(2, ""));
        assertThat(commands.calls("squeue")).noneMatch(call -> call.contains("--clusters"));
        folder.write("home", "beta");
        assertAllQueued(study(2, ""));
    }

    @Test
    void anArrayOfTheFirstVersionIsSoughtWhereTheEnvironmentSendsJobs() throws IOException {
        Runner runner = study(2, "", "SBATCH_CLUSTERS", "beta");
        runner.submit();
        try (Stream<Path> files = Files.list(folder.root().resolve(".powerconf/tool/slurm"))) {
            files.filter(file -> file.toString().endsWith(".cluster")).forEach(Disk::delete);
        }
        assertAllQueued(runner);
    }

    @Test
    void aClusterThatDoesNotExistLeavesNoClaim() {
        String unknown = "echo \"error: 'btea' can't be reached now, or it is an invalid entry\" >&2; exit 1";
        commands.write("sbatch", unknown);
        commands.write("squeue", unknown);
        assertThatThrownBy(study(2, "clusters: btea")::submit).hasMessageContaining("btea");
        assertThat(Folder.states(study(2, "").status())).containsOnly(PENDING);
    }

    @Test
    void throttledArraysFollowTheFirstToItsCluster() {
        assertThat(study(51, "clusters: 'gamma,beta', dependency: 'afterok:7'")
                        .throttle(2)
                        .submit())
                .containsExactly("1", "2");
        assertThat(commands.calls("sbatch").get(1))
                .contains("--clusters=beta ", "--dependency=afterok:7,afterany:1 ", "--array=0-0%2");
    }

    @Test
    void aDependencyOnAnyOfSeveralJobsIsKeptOrRefused() {
        String either = "dependency: 'afterok:7?afterok:8'";
        assertThatThrownBy(study(51, either).throttle(2)::submit)
                .hasMessageContainingAll("config.yml:2:", "/slurm/dependency", "--throttle", "--per-task");
        assertThat(commands.calls("sbatch")).isEmpty();
        study(51, either).throttle(2).perTask(2).submit();
        assertThat(commands.calls("sbatch")).singleElement().asString().contains("=afterok:7?afterok:8 ", "0-25%2");
    }

    @Test
    void theAdviceAtASubmitLimitWorks() {
        folder.write("limit", "7");
        assertThatThrownBy(study(60, "")::submit)
                .hasMessageContainingAll("room for 7 more tasks", "--per-task 9 ", "--shard 0/9");
        assertThat(study(60, "").perTask(9).submit()).hasSize(1);

        folder.write("queue", "");
        Sweep shard = Powerconf.load(folder.root().resolve("config.yml")).shard(0, 9);
        assertThat(commands.use(Runner.of(shard, "tool").in(folder.root())).submit())
                .hasSize(1);
        assertThatThrownBy(study(60, "")::submit).hasMessageContainingAll("no room", "--per-task", "--shard");
    }

    @Test
    void theAdviceForAShardCountsTheWholeSweep() {
        folder.write("limit", "7");
        Sweep half = Powerconf.load(folder.write("config.yml", config(60, ""))).shard(0, 2);
        assertThatThrownBy(commands.use(Runner.of(half, "tool").in(folder.root()))::submit)
                .hasMessageContainingAll("--per-task 5 ", "--shard 0/9");
    }

    @Test
    void anotherLimitDrawsNoSuchAdvice() {
        folder.write("limit", "0");
        assertThatThrownBy(study(9, "", "REASON", "QOSMaxWallDurationPerJobLimit")::submit)
                .hasMessageContaining("WallDuration")
                .hasMessageNotContaining("--per-task");
    }

    @Test
    void aSlurmWithoutArraysIsRefused() {
        commands.write("scontrol", "echo 'MaxArraySize = 0'");
        assertThatThrownBy(study(2, "")::submit).hasMessageContaining("no job arrays");
    }

    @Test
    void aWaitAsksSlurmFarLessOftenThanItReadsRecords() {
        Runner runner = study(2, "");
        runner.submit();
        AtomicInteger looks = new AtomicInteger();
        runner.with(settings -> settings.polling = new Polling(Duration.ofHours(1), Duration.ofHours(1), Duration.ZERO))
                .onProgress((done, total) -> {
                    if (looks.incrementAndGet() == 4) {
                        Thread.currentThread().interrupt();
                    }
                })
                .await();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(commands.calls("squeue")).hasSize(1);
    }
}
