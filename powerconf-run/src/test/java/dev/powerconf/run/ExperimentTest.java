package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.run.Rods.Peak;
import dev.powerconf.run.Rods.Rod;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ExperimentTest {
    Folder folder;
    Experiment<Rod, Peak> stored;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
        stored = Rods.experiment(root);
    }

    private Sweep cells(String values) {
        return folder.load("rod: {length: 1 cm, cells: {'@batch': " + values + "}}");
    }

    private static List<Long> counts(Results<?, ?> results) {
        return List.of(results.computed(), results.reused());
    }

    @Test
    void outcomesAreInTheOrderOfTheSweep() {
        List<Long> heard = new ArrayList<>();
        Results<Rod, Peak> results =
                stored.jobs(4).onProgress((done, total) -> heard.add(done)).run(cells("$(range(500))"));

        assertThat(results).hasSize(500).allSatisfy(each -> {
            assertThat(each.input().cells()).isEqualTo(each.instance().index());
            assertThat(each.output()).contains(new Peak(each.input().cells(), 10_000));
            assertThat(each.failure()).isEmpty();
        });
        assertThat(heard).hasSize(501).isSorted().doesNotHaveDuplicates();
        assertThat(folder.root().resolve(".powerconf/Peak")).isDirectory();
    }

    @Test
    void onlyNewInputsAreSolved() {
        assertThat(counts(stored.run(cells("[1, 2]")))).containsExactly(2L, 0L);
        assertThat(counts(stored.run(cells("[3, 2, 1]")))).containsExactly(1L, 2L);
        assertThat(counts(stored.run(folder.load("# new\nnote: 1\nrod: {cells: 2.0, length: 10 mm}"))))
                .containsExactly(0L, 1L);
        assertThat(counts(stored.run(folder.load("rod: {cells: 2, length: 10.000000000000002 mm}"))))
                .containsExactly(1L, 0L);
        assertThat(folder.warnings()).isEmpty();
    }

    @Test
    void moreSamplesKeepTheEarlierResults() {
        String config = "'@design': {samples: %d}\nrod: {cells: 1, length: \"$(sample.uniform('1 m', '2 m'))\"}";
        stored.run(folder.load(config.formatted(8)));

        assertThat(counts(stored.run(folder.load(config.formatted(32))))).containsExactly(24L, 8L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void equalInputsAreSolvedOnce(boolean withFolder) {
        AtomicInteger calls = new AtomicInteger();
        Experiment<Rod, Peak> slow = Experiment.of(Rod.class, Peak.class, (Rod rod) -> {
                    calls.incrementAndGet();
                    Thread.sleep(50);
                    return Rods.solve(rod);
                })
                .jobs(4);

        Results<Rod, Peak> results = (withFolder ? slow.in(folder.root()) : slow).run(cells("[1, 1, 1, 2, 1, 2]"));

        assertThat(results.outputs()).map(Peak::temperature).containsExactly(1.0, 1.0, 1.0, 2.0, 1.0, 2.0);
        assertThat(counts(results)).containsExactly(2L, 4L);
        assertThat(calls).hasValue(2);
        assertThat(Files.exists(folder.root().resolve(".powerconf"))).isEqualTo(withFolder);
    }

    @Test
    void anEditedFileHasTheInstancesThatNameItSolvedAgain() throws IOException {
        Path a = folder.write("a.txt", "10");
        folder.write("b.txt", "10");
        Sweep sweep = folder.load("rod: {length: 1 m, cells: 0, table: {'@batch': [a.txt, b.txt]}}");
        assertThat(counts(stored.run(sweep))).containsExactly(2L, 0L);

        var stamp = Files.getLastModifiedTime(a);
        Files.setLastModifiedTime(Files.writeString(a, "20"), stamp);
        Results<Rod, Peak> edited = stored.run(sweep);
        assertThat(counts(edited)).containsExactly(1L, 1L);
        assertThat(edited.outputs()).map(Peak::temperature).containsExactly(20.0, 10.0);

        Files.writeString(a, "10");
        assertThat(counts(stored.run(sweep))).containsExactly(0L, 2L);
    }

    @Test
    void aPathIsTheSameHoweverTheConfigIsNamedAndWhereverTheProjectIs(@TempDir Path elsewhere) throws IOException {
        folder.write("project/data/a.txt", "10");
        folder.write("project/common/rod.yml", "{length: 1 m, cells: 0, table: ../data/a.txt}");
        Path config = folder.write("project/study/c.yml", "rod: {'@include': ../common/rod.yml}");
        Rods.experiment(folder.root().resolve("project")).run(Powerconf.load(config));

        Path moved = Files.move(folder.root().resolve("project"), elsewhere.resolve("moved"));
        for (Path name : List.of(moved, Path.of("").toAbsolutePath().relativize(moved))) {
            assertThat(counts(Rods.experiment(name).run(Powerconf.load(name.resolve("study/c.yml")))))
                    .containsExactly(0L, 1L);
        }
    }

    @Test
    void aFileThatChangesDuringTheSolveLeavesNoResultToBeFound() throws IOException {
        Path table = folder.write("a.txt", "10");
        Sweep sweep = folder.load("rod: {length: 1 m, cells: 0, table: a.txt}");
        Experiment<Rod, Peak> editing = Experiment.of(Rod.class, Peak.class, (Rod rod) -> {
                    Files.writeString(rod.table().orElseThrow(), "20");
                    return Rods.solve(rod);
                })
                .in(folder.root());

        assertThat(editing.run(sweep).outputs()).hasSize(1);
        assertThat(folder.messages()).singleElement().asString().contains("a.txt changed while the solver ran");
        assertThat(editing.results(sweep).reused()).isZero();
        Files.writeString(table, "10");
        assertThat(editing.results(sweep).reused()).isZero();

        // A file that was not there is the solver's own.
        Files.delete(table);
        editing.run(sweep);
        assertThat(editing.results(sweep).reused()).isOne();
        Files.delete(table);
        assertThat(editing.results(sweep).reused()).isZero();
    }

    @Test
    void aDependencyCountsByItsContent() {
        Experiment<Rod, Peak> depending =
                stored.dependsOn(folder.write("lib/x/k.txt", "1").getParent().getParent());
        depending.run(cells("[1]"));
        folder.write("lib/x/k.txt", "1");
        assertThat(depending.run(cells("[1]")).computed()).isZero();
        folder.write("lib/x/k.txt", "2");
        assertThat(depending.run(cells("[1]")).computed()).isOne();
        assertThat(folder.messages()).singleElement().asString().contains("has changed (dependency 1 (lib))");
        assertThatThrownBy(() -> stored.dependsOn(Path.of("absent")).run(cells("[1]")))
                .hasMessageContaining("absent, but there is no such file");
    }

    @Test
    void twoMethodsOfOneFolderShareNoResult() {
        stored.run(cells("[1]"));
        Experiment<Rod, Peak> rough =
                Experiment.of(Rod.class, Peak.class, Rods::roughly).in(folder.root());

        assertThat(rough.run(cells("[1]")).outputs()).containsExactly(new Peak(-1, 0.01));
        assertThat(stored.run(cells("[1]")).reused()).isOne();
    }

    @Test
    void aVersionIsTakenAtItsWordThoughAnotherMethodDrawsAWarning() {
        Experiment<Rod, Peak> rough =
                Experiment.of(Rod.class, Peak.class, Rods::roughly).in(folder.root());
        stored.version("1").run(cells("[1]"));

        assertThat(rough.version("1").run(cells("[1]")).reused()).isOne();
        assertThat(rough.version("2").run(cells("[1]")).reused()).isZero();
        assertThat(folder.messages())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Rods::solve", "Rods::roughly"),
                        second -> assertThat(second).contains("has changed (the version)"));
    }

    private record Tuned(double tolerance, int[] orders) {
        Peak solve(Rod rod) {
            return new Peak(tolerance + orders[0], rod.length());
        }
    }

    @Test
    void theValuesThatASolverHoldsArePartOfItsCode() {
        List<Long> computed = new ArrayList<>();
        for (double tolerance : new double[] {1, 2, 1}) {
            Tuned tuned = new Tuned(0, new int[] {(int) tolerance});
            for (Experiment.Solver<Rod, Peak> solver :
                    List.<Experiment.Solver<Rod, Peak>>of(rod -> new Peak(tolerance, 0), tuned::solve)) {
                Results<Rod, Peak> results = Experiment.of(Rod.class, Peak.class, solver)
                        .in(folder.root())
                        .run(cells("[1]"));
                assertThat(results.outputs().get(0).temperature()).isEqualTo(tolerance);
                computed.add(results.computed());
            }
        }
        assertThat(computed).containsExactly(1L, 1L, 1L, 1L, 0L, 0L);
    }

    @Test
    void aFileThatTheSolverHoldsCountsByItsName() {
        for (File table : List.of(new File("a.csv"), new File("other.csv"))) {
            Results<Rod, Peak> results = Experiment.of(
                            Rod.class,
                            Peak.class,
                            (Rod rod) -> new Peak(table.getName().length(), 0))
                    .in(folder.root())
                    .run(cells("[1]"));
            assertThat(results.outputs().get(0).temperature())
                    .isEqualTo(table.getName().length());
        }
    }

    @Test
    void whatASolverHoldsAndNoKeyCanFollowDrawsAWarning() {
        int[] calls = {0};
        Experiment<Rod, Peak> keeping = Experiment.of(Rod.class, Peak.class, (Rod rod) -> new Peak(calls[0]++, 0))
                .in(folder.root());
        for (Experiment<Rod, Peak> each :
                List.of(keeping.named("a"), keeping.named("b").version("1"))) {
            folder.warnings().clear();
            each.run(cells("[1]"));
            assertThat(folder.warnings()).isEmpty();
            assertThat(each.run(cells("[1]")).reused()).isOne();
            assertThat(each.results(cells("[1]")).reused()).isOne();
            assertThat(folder.messages()).hasSize(2).allMatch(message -> message.contains("the solver holds int[]"));
        }
    }

    @Test
    void nothingIsSolvedUntilEveryInstanceBinds() throws IOException {
        assertThatThrownBy(() -> stored.run(cells("[1, 2, 3.5]")))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("whole number");
        assertThat(Rods.journals(folder.root())).isEmpty();
    }

    @Test
    void anExceptionFailsItsInstanceAloneAndIsTriedAgain() {
        Sweep sweep = cells("[1, -1, 2]");
        stored.run(sweep);
        Results<Rod, Peak> kept = stored.results(sweep);

        assertThat(kept.failures()).singleElement().satisfies(failed -> {
            assertThat(failed.input().cells()).isEqualTo(-1);
            assertThat(failed.output()).isEmpty();
            assertThat(failed.failure().orElseThrow())
                    .contains("IllegalStateException: no cells", "Rods.solve(Rods.java");
        });
        assertThatThrownBy(kept::outputs).hasMessageContainingAll("1 of 3", "#1: /rod/cells = -1", "no cells");
        assertThat(counts(stored.run(sweep))).containsExactly(1L, 2L);
    }

    @Test
    void lookingRunsAndWritesNothing() {
        Results<Rod, Peak> none = stored.results(cells("[1]"));

        assertThat(none)
                .singleElement()
                .matches(each -> each.output().isEmpty() && each.failure().isEmpty());
        assertThatThrownBy(none::outputs).hasMessageContaining("not solved");
        assertThat(folder.root().resolve(".powerconf")).doesNotExist();
    }

    @Test
    void errorsNullAndInterruptsAreFailuresAndNanIsAResult() {
        Experiment<Rod, Peak> odd = Experiment.of(Rod.class, Peak.class, (Rod rod) -> switch (rod.cells()) {
                    case 0 -> throw new StackOverflowError();
                    case 1 -> null;
                    case 2 -> throw new InterruptedException();
                    case 3 -> {
                        Thread.currentThread().interrupt();
                        yield new Peak(0, 0);
                    }
                    default -> new Peak(Double.NaN, Double.NEGATIVE_INFINITY);
                })
                .in(folder.root());
        odd.run(cells("$(range(5))"));
        Results<Rod, Peak> results = odd.results(cells("$(range(5))"));

        assertThat(results.failures()).map(each -> each.input().cells()).containsExactly(0, 1, 2, 3);
        assertThat(results)
                .last()
                .satisfies(each -> assertThat(each.output()).contains(new Peak(Double.NaN, Double.NEGATIVE_INFINITY)));
    }

    @Test
    void anInterruptKeepsWhatIsFinishedAndNothingThatIsNot() {
        Thread caller = Thread.currentThread();
        Experiment<Rod, Peak> stopping = Experiment.of(Rod.class, Peak.class, (Rod rod) -> {
                    if (rod.cells() == 3) {
                        caller.interrupt();
                        try {
                            Thread.sleep(60_000);
                        } catch (InterruptedException swallowed) {
                            return new Peak(-273, 0);
                        }
                    }
                    return Rods.solve(rod);
                })
                .in(folder.root());

        Results<Rod, Peak> results = stopping.run(cells("[1, 2, 3, 4]"));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(results).map(each -> each.output().isPresent()).containsExactly(true, true, false, false);
        assertThat(stopping.results(cells("[1, 2, 3, 4]")).reused()).isEqualTo(2);
    }

    @ConfigNode
    record Doubling(double value) {
        Doubling {
            value *= 2;
        }
    }

    @Test
    void anOutputThatWouldComeBackChangedIsAFailure() {
        Results<Rod, Doubling> results = Experiment.of(Rod.class, Doubling.class, rod -> new Doubling(1))
                .in(folder.root())
                .run(cells("[1]"));

        assertThat(results.failures().get(0).failure().orElseThrow())
                .contains("/value has another value once it is read back");
    }

    @Test
    void badSettingsAreRefused() {
        assertThatThrownBy(() -> stored.named("../x")).hasMessageContaining("needs a name that can be a folder's");
        assertThatThrownBy(() -> stored.jobs(0)).hasMessageContaining("above zero");
        assertThatThrownBy(() -> Experiment.of(Rod.class, String.class, Rod::toString))
                .hasMessageContaining("no binder for java.lang.String");
        assertThatThrownBy(() -> stored.in(folder.write("file", "")).run(cells("[1]")))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("file");
    }
}
