package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest {
    private final Configs files;
    private final List<Problem> warnings = new ArrayList<>();
    private final Loader loader = Powerconf.loader().onWarning(warnings::add);

    SlipsTest(@TempDir Path folder) {
        files = new Configs(folder);
    }

    @ConfigNode("/solver")
    record Solver(
            @Default("5") int steps,
            @Default("1e-3") double relTol,
            @Default("1") double cfl,
            @Default("0") int t) {}

    @ConfigNode
    record Model(
            Solver solver,
            @Default("1 um") @Unit("um") double dx,
            @Default("0 deg") @Unit("deg") double tilt,
            @Default("[]") List<String> species,
            Optional<String> file,
            Optional<Integer> model) {}

    private <T> List<T> bind(Loader with, Class<T> type, String yaml) {
        return with.bind(type, files.write("config.yml", yaml.replace("\\n", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            depth: 10um => 1 => 10 um
            solver: {steps: 5}\\n---\\nsolver: {setps: 7} => 3 => write 'steps'
            solver: {steps: 9}\\n---\\nsolver: => 3 => write null
            angle: 30 deg\\ntilt: $(${angle} + 90) => 2 => 90 deg
            species: [CO, NO]\\nfile: ${species/1}.dat => 1 => 'NO'
            solver:\\n  order: {'@batch': [1, 2]} => 2 => repeats the same record
            solver:\\n  options:\\n    order: {'@batch': [1, 2]} => 3 => repeats the same record
            solver: {order: 1}\\n---\\nsolver: {order: 2} => 3 => changes nothing
            dx: 2 um\\n---\\nwidth: 2 um => 3 => changes nothing
            solver: {clf: 2} => 1 => write 'cfl'
            dx: 2 um\\nrel_tol: 1e-9 => 2 => 'solver/relTol' keeps its default
            solver.steps: 9 => 1 => 'solver/steps' keeps its default
            solver:\\n  tilt: 3 deg => 2 => one level less
            """)
    void eachKindIsFoundThroughBind(String yaml, int line, String words) {
        bind(loader, Model.class, yaml);
        assertThat(warnings).singleElement().satisfies(warning -> {
            assertThat(warning.location().line()).isEqualTo(line);
            assertThat(warning.message()).contains(words);
        });
        assertThatThrownBy(() -> bind(loader.strict(), Model.class, yaml))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dx: 10um",
                "dx: {'@batch': [5 um, 10um]}",
                "cell: 10um\ndx: ${cell}",
                "species: [N2, NO]",
                "file: 1,5",
                "n: 2\nfile: ${n}/2",
                "mode: 1\n---\nmodel: 2",
                "n: {'@batch': [1, 2]}\nsolver: {steps: '${../n}'}",
                "'repeat': {'@batch': [1, 2]}",
                "case: {'@batch': [a, b], '@zip': z}\ndx: {'@batch': [1 um, 2 um], '@zip': z}",
                "laser: {power: {'@batch': [1 W, 2 W]}}",
                "solver: {cfl: 2, clf: 3}",
                "solver: {cf: 2, note: x}",
                "t: 3",
                "solver: {steps: 3}\nsteps: 4",
                "powerconf-run: {a: {slurm: {time: 5min}}}"
            })
    void whatARecordReadsRightlyDrawsNoWarning(String yaml) {
        bind(loader, Model.class, yaml);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aValueOutsideTheBoundNodeIsLeftToItsOwnType() {
        bind(loader, Solver.class, "solver: {}\ndx: 10um");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPathThatTheFileLacks() {
        assertThat(bind(loader, Solver.class, "steps: 9").get(0).steps()).isEqualTo(5);
        assertThat(warnings)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("no /solver", "only its defaults");
    }

    @Test
    void anOverrideThatNoComponentReads() {
        bind(loader.set("solver/order", "2"), Model.class, "solver: {order: 1}");
        assertThat(warnings)
                .singleElement()
                .satisfies(warning -> assertThat(warning.toString()).contains("--set solver/order", "changes nothing"));
    }

    @Test
    void aSweepThatIsBoundLaterWarnsOnceAndOnlyAtTheTypesOwnPath() {
        Sweep sweep = loader.loadText("other: {steps: 2}\nsolver: {clf: 2}");
        assertThat(sweep.get(0).tree().at("other").as(Solver.class).steps()).isEqualTo(2);
        assertThat(warnings).isEmpty();
        sweep.get(0).as(Solver.class);
        sweep.check(Model.class);
        assertThat(warnings)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("write 'cfl'");
    }

    @Test
    void aLoaderThatKnowsTheTypeIsAsQuietAsBind() {
        assertThat(loader.strict()
                        .forType(Model.class)
                        .loadText("dx: 10um")
                        .get(0)
                        .as(Model.class)
                        .dx())
                .isEqualTo(10);
    }

    @Test
    void anOverrideInAnotherSpellingIsRefused() {
        assertThat(files.problem(Model.class, "solver: {relTol: 1e-3}\n---\nsolver: {rel_tol: 1e-9}"))
                .startsWith("3 /solver/rel_tol: 'rel_tol' would be dropped")
                .contains("config.yml:1", "write 'relTol'");
        assertThat(files.problem(Solver.class, "solver: {steps: 1}\n---\nSolver: {steps: 2}"))
                .contains("write 'solver'");
        assertThat(files.problem(Solver.class, "a: &a {relTol: 1}\nsolver: {<<: *a, reltol: 2}"))
                .contains("write 'relTol'");
        files.write("base.yml", "relTol: 1e-3");
        assertThat(files.problem(Solver.class, "solver: {'@include': base.yml, REL_TOL: 1e-9}"))
                .contains("base.yml:1");
        assertThatThrownBy(() -> bind(loader.set("+solver/rel_tol", "2"), Solver.class, "solver: {relTol: 1}"))
                .hasMessageContaining("would be dropped");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anotherSpellingIsNoMistakeWhereItWinsAgreesIsUsedOrIsShort() {
        assertThat(files.one(Solver.class, "solver: {rel_tol: 1}\n---\nsolver: {relTol: 2}")
                        .relTol())
                .isEqualTo(2);
        assertThat(files.one(Solver.class, "solver: {relTol: 1}\n---\nsolver: {rel_tol: 1}")
                        .relTol())
                .isEqualTo(1);
        assertThat(files.one(Solver.class, "solver: {relTol: '${rel_tol}'}\n---\nsolver: {rel_tol: 2}")
                        .relTol())
                .isEqualTo(2);
        assertThat(bind(loader, Solver.class, "solver: {t: 1}\n---\nsolver: {T: 2}")
                        .get(0)
                        .t())
                .isEqualTo(1);
    }

    @Test
    void aNearMissThatIsMeantHasAWayOut() {
        assertThat(files.problem(Solver.class, "solver: {step: 1 mm}")).contains("add 'steps: null'");
        assertThat(files.one(Solver.class, "solver: {step: 1 mm, steps: null}").steps())
                .isEqualTo(5);
    }
}
