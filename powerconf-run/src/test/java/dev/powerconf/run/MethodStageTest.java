package dev.powerconf.run;

import static dev.powerconf.run.Run.State.DONE;
import static dev.powerconf.run.Run.State.PENDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
public class MethodStageTest {
    private static final String VALUES = "sun: {'@batch': [1, 2, -2]}\npush: {'@batch': [10, 20]}\n";
    private static final String TOOLS = """
            powerconf-run:
              State: {stage: true, method: '%1$s::spinUp'}
              Peak: {stage: true, needs: [State], method: '%1$s::respond'}
              Sum: {stage: true, needs: [Peak, State], method: '%1$s::sum'}
            powerconf-report: {columns: [{title: y, tool: Sum, path: /height}]}
            """.formatted(MethodStageTest.class.getName());
    private static final AtomicInteger NOISE = new AtomicInteger();

    @ConfigNode
    public record Climate(int sun) {}

    @ConfigNode
    public record State(double[] field) {}

    @ConfigNode
    public record Forcing(int push) {}

    @ConfigNode
    public record Peak(double height) {}

    @ConfigNode
    public record Site(int sun, String file) {}

    @ConfigNode
    public record Saved(Path file) {}

    public static State spinUp(Climate climate) {
        return new State(new double[] {12 / Math.abs(climate.sun()) + NOISE.get()});
    }

    /** It spoils what it is given. */
    public static Peak respond(Forcing forcing, State state) {
        state.field()[0] += forcing.push();
        return new Peak(state.field()[0]);
    }

    public static Peak sum(Forcing forcing, Peak peak, State state) {
        return new Peak(peak.height() + 100 * state.field()[0]);
    }

    Folder folder;
    Experiment<Climate, State> spinUp = Experiment.of(Climate.class, State.class, MethodStageTest::spinUp);

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
        NOISE.set(0);
    }

    private static Experiment<Forcing, Peak> response(Experiment<Climate, State> first) {
        return first.then(Forcing.class, Peak.class, MethodStageTest::respond);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSecondStageIsKeyedByItsInputAndTheFirstOutput(boolean stored) {
        Results<Forcing, Peak> results =
                response(stored ? spinUp.in(folder.root()) : spinUp).jobs(2).run(folder.load(VALUES));
        assertThat(results.outputs()).map(Peak::height).containsExactly(22.0, 32.0, 16.0, 26.0, 16.0, 26.0);
        assertThat(List.of(results.computed(), results.reused())).containsExactly(4L, 2L);
        assertThat(Disk.list(folder.root().resolve(".powerconf")))
                .isEqualTo(stored ? List.of("Peak", "State") : List.of());
    }

    @Test
    void newCodeInTheFirstStageRunsTheSecondOnlyWhereItsOutputDiffers() {
        Sweep sweep = folder.load(VALUES);
        response(spinUp).in(folder.root()).run(sweep);
        Experiment<Forcing, Peak> second = response(spinUp.version("2").in(folder.root()));
        assertThat(second.results(sweep).reused()).isZero();
        assertThat(second.run(sweep).computed()).isZero();
        NOISE.set(1);
        assertThat(response(spinUp.version("3").in(folder.root())).run(sweep).computed())
                .isEqualTo(4);
    }

    @Test
    void aFileThatTheFirstStageHasSinceWrittenOverDrawsAWarning() {
        Experiment<Forcing, Peak> second = Experiment.of(
                        Site.class,
                        Saved.class,
                        site -> new Saved(Files.writeString(Path.of(site.file()), "" + site.sun())))
                .in(folder.root())
                .then(
                        Forcing.class,
                        Peak.class,
                        (forcing, saved) -> new Peak(Double.parseDouble(Files.readString(saved.file()))));
        String config = "push: 1\nfile: '" + folder.root().resolve("state.txt") + "'\nsun: ";
        for (int sun : new int[] {1, 1, 2}) {
            assertThat(second.run(folder.load(config + sun)).outputs()).containsExactly(new Peak(sun));
        }
        assertThat(folder.warnings()).isEmpty();
        second.run(folder.load(config + 1));
        assertThat(folder.messages()).singleElement().asString().contains("an output of Saved names has changed");
    }

    @Test
    void aFailureOfTheFirstStageIsThatOfTheInstancesThatNeedIt() {
        Results<Forcing, Peak> results =
                response(spinUp.in(folder.root())).run(folder.load("sun: {'@batch': [0, 1]}\npush: 1"));
        assertThat(results.computed()).isOne();
        assertThat(results.failures())
                .singleElement()
                .asString()
                .contains("#0", "the stage State failed", "ArithmeticException");
    }

    @Test
    void nothingIsSolvedUntilBothInputsBind() {
        assertThatThrownBy(() -> response(spinUp.in(folder.root())).run(folder.load("sun: 1")))
                .hasMessageContaining("push");
        assertThat(folder.root().resolve(".powerconf")).doesNotExist();
    }

    @Test
    void stagesWithOneOutputTypeHaveTheirOwnNames() {
        Experiment<Forcing, State> again =
                spinUp.in(folder.root()).then(Forcing.class, State.class, (forcing, state) -> state);
        again.run(folder.load(VALUES));
        assertThat(Disk.list(folder.root().resolve(".powerconf"))).containsExactly("State", "State-2");
        assertThatThrownBy(() -> again.named("State")).hasMessageContaining("already");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void methodToolsChainAndShareTheStoresOfAnExperiment(boolean onSlurm) {
        String config = VALUES.replace("-2", "-2, 0") + TOOLS;
        Runner runner = new Commands(folder).use(folder.runner(config, "Sum")).perTask(4);
        if (onSlurm) {
            Commands.requireTestCluster();
            assertThat(runner.submit()).hasSize(3);
        }
        List<Run> runs = onSlurm ? runner.await() : runner.run();
        assertThat(Folder.states(runs)).containsExactly(DONE, DONE, DONE, DONE, DONE, DONE, PENDING, PENDING);
        assertThat(runs.get(7).detail()).contains("held back by State", "ArithmeticException");
        assertThat(folder.report(config).numbers("y"))
                .containsExactly(1222, 1232, 616, 626, 616, 626, Double.NaN, Double.NaN);
        assertThat(response(spinUp.in(folder.root()))
                        .results(folder.load(VALUES))
                        .reused())
                .isEqualTo(6);
        assertThat(folder.warnings()).isEmpty();
    }

    @Test
    void forceSolvesAStageAgainAndLaterOnesGoStale() {
        Runner sum = folder.runner(VALUES + TOOLS, "Sum");
        sum.run();
        NOISE.set(1);
        Runner first = folder.runner(VALUES + TOOLS, "State").force(true);
        Thread.currentThread().interrupt();
        first.run();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(first.status()).allMatch(run -> run.detail().contains("a full rerun"));
        // The last two instances have shared the jobs of others.
        assertThat(sum.status()).map(Run::isStale).containsExactly(true, true, true, true, false, false);
        assertThat(Folder.states(sum.status())).containsOnly(PENDING);
        first.run();
        assertThat(folder.runner(VALUES + TOOLS, "Peak").status().subList(0, 4))
                .allMatch(run -> run.detail().contains("it would receive has changed"));
        sum.run();
        assertThat(folder.report(VALUES + TOOLS).numbers("y")).containsExactly(1323, 1333, 717, 727, 717, 727);
    }

    @Test
    void aParameterMustBeWhatItsStageReturns() {
        assertThatThrownBy(folder.runner(VALUES + TOOLS.replace("[Peak, State]", "[State, Peak]"), "Sum")::run)
                .hasMessageContainingAll("config.yml:6", "parameter 2", "State returns");
        assertThatThrownBy(folder.runner(VALUES + TOOLS.replace("[Peak, State]", "[Peak]"), "Sum")::run)
                .hasMessageContaining("the output of each stage that it needs");
    }
}
