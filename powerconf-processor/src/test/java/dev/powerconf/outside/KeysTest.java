package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
    private final Configs files;

    KeysTest(@TempDir Path folder) {
        files = new Configs(folder);
    }

    @ConfigNode
    record Slab(
            @Key({"thickness", "d"}) @Unit("mm") double size,
            @Default("1") int maxSteps,
            @Default("0.5") double tolerance,
            @Default("0") int dt) {}

    @Test
    void anExactKeyWinsAndOtherwiseSpellingIsLoose() {
        assertThat(files.one(Slab.class, "{D: 1 cm, Max-Steps: 3}")).isEqualTo(new Slab(10, 3, 0.5, 0));
        assertThat(files.one(Slab.class, "{d: 1 cm, maxSteps: 3, max_steps: 4}").maxSteps())
                .isEqualTo(3);
        assertThat(files.problem(Slab.class, "{d: 1 cm, max_steps: 3, MAX STEPS: 4}"))
                .contains("both 'max_steps' and 'MAX STEPS' could be 'maxSteps'");
    }

    @Test
    void twoNamesMustAgree() {
        assertThat(files.one(Slab.class, "{thickness: 1 cm, d: 10 mm}").size()).isEqualTo(10);
        assertThat(files.one(Slab.class, "{thickness: null, d: 10 mm}").size()).isEqualTo(10);
        assertThat(files.problem(Slab.class, "thickness: 1 cm\nd: 11 mm"))
                .isEqualTo("2 /d: this and /thickness are both 'size', but differ; remove one");
        assertThat(files.problem(Slab.class, "size: 1 cm")).contains("needs the key 'thickness' (or d), a length (mm)");
    }

    @Test
    void aNearMissIsAnErrorUnlessAnExpressionUsesIt() {
        assertThat(files.problem(Slab.class, "d: 1 cm\ntolerence: 0.1"))
                .isEqualTo("2 /tolerence: unknown key 'tolerence'; did you mean 'tolerance'?"
                        + " If the key is for something else, add 'tolerance: null' to keep the default");
        assertThat(files.problem(Slab.class, "thicknes: 1 cm")).contains("did you mean 'thickness'?");
        assertThat(files.one(Slab.class, "d: $(${tolerence}) cm\ntolerence: 0.1"))
                .isEqualTo(new Slab(1, 1, 0.5, 0));
        assertThat(files.one(Slab.class, "{d: 1 cm, tolerance: 1, tolerence: 2, dx: 3, comment: hi}"))
                .isEqualTo(new Slab(10, 1, 1, 0));
    }

    @ConfigNode
    record Radii(@Default("1") int rMin, @Default("2") int rmin) {}

    @Test
    void aKeyThatCouldBeTwoComponentsIsRefused() {
        assertThat(files.one(Radii.class, "rMin: 5")).isEqualTo(new Radii(5, 2));
        assertThat(files.problem(Radii.class, "r_min: 5")).contains("could be rMin or rmin");
    }

    @ConfigNode
    record Line(@Key({"res", "../res"}) @Unit("mm") double res, int n) {}

    @ConfigNode(strict = true)
    record Mesh(Line x) {}

    @Test
    void aKeyMayBeAPathAndStrictRefusesWhatNothingUses() {
        assertThat(files.all(Mesh.class, "res: {'@batch': [1 mm, 2 mm]}\nhalf: 2\nx: {n: '$(2*${/half})'}"))
                .containsExactly(new Mesh(new Line(1, 4)), new Mesh(new Line(2, 4)));
        assertThat(files.problem(Mesh.class, "x: {n: 1, res: 1 mm}\nspare: 2"))
                .isEqualTo("2 /spare: unknown key 'spare'; Mesh is strict, and takes x");
    }

    @ConfigNode
    record Reaching(
            @Key("solver/maxSteps") @Default("1") int steps,
            @Key("solver/tolerance") @Default("2") int tol) {}

    @ConfigNode("/run/mySolver")
    record Placed(@Default("1") int n) {}

    @ConfigNode
    record Cases(
            @Key("s/t") @Default("1") int time,
            @Key("s/T") @Default("2") int heat) {}

    @Test
    void theStepsOfAPathMatchAsKeysDo() {
        assertThat(files.one(Reaching.class, "Solver: {max_steps: 5}")).isEqualTo(new Reaching(5, 2));
        assertThat(files.one(Placed.class, "RUN: {my_solver: {n: 5}}").n()).isEqualTo(5);
        assertThat(files.problem(Reaching.class, "solver: {max_steps: 5, MaxSteps: 6}"))
                .contains("both 'max_steps' and 'MaxSteps'");
        assertThat(files.one(Cases.class, "s: {t: 5}")).isEqualTo(new Cases(5, 2));
        assertThat(files.problem(Cases.class, "s: {t_: 5}")).contains("write one exactly");
        assertThat(files.problem(Reaching.class, "solver: {tolerence: 5}"))
                .isEqualTo("1 /solver/tolerence: unknown key 'tolerence'; did you mean 'tolerance'?"
                        + " If the key is for something else, add 'tolerance: null' to keep the default");
        assertThat(files.problem(Reaching.class, "solvr: {tolerance: 5}")).contains("did you mean 'solver'?");
        assertThat(files.one(Reaching.class, "solvr: 5\nother: $(${solvr})")).isEqualTo(new Reaching(1, 2));
        assertThat(files.one(Reaching.class, "solver: null")).isEqualTo(new Reaching(1, 2));
        assertThat(files.problem(Placed.class, "run: 5")).contains("needs 'mySolver' in here, but this is 5");
    }

    @ConfigNode(strict = true)
    record Inner(
            @Key("../res") int res,
            @Key("sub/n") int count,
            @Key("/top") int top) {}

    @ConfigNode(strict = true)
    record Outer(Inner x) {}

    @Test
    void aPathExcusesOnlyTheKeyThatItLeadsTo() {
        String file = "{res: 1, top: 3, x: {sub: {n: 2}, %s}}";
        assertThat(files.one(Outer.class, file.formatted("")).x()).isEqualTo(new Inner(1, 2, 3));
        for (String key : List.of("res", "n", "top")) {
            assertThat(files.problem(Outer.class, file.formatted(key + ": 9"))).contains("unknown key '" + key + "'");
        }
    }

    @ConfigNode
    record Endless(@Key("/next") Optional<Endless> next) {}

    @Test
    void aPathThatLeadsBackIsAProblem() {
        Sweep sweep = Powerconf.loader().loadText("next: {}");
        assertThatThrownBy(() -> sweep.get(0).as(Endless.class))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("without end");
    }

    @ConfigNode(strict = true)
    sealed interface Engine {}

    sealed interface Electric extends Engine {}

    @ConfigNode
    record Ion(@Default("1") int efficiency) implements Electric {}

    @Test
    void aStrictInterfaceMakesItsSubtypesStrict() {
        assertThat(files.one(Engine.class, "type: ion")).isEqualTo(new Ion(1));
        assertThat(files.problem(Engine.class, "{type: ion, eta: 2}")).contains("unknown key 'eta'");
    }

    @ConfigNode
    record Gap(@Key({"width", "w"}) Quantity<Length> width) {}

    @Test
    void twoNamesOfAQuantityMayDifferInUnit() {
        assertThat(files.one(Gap.class, "{width: 1 m, w: 100 cm}")
                        .width()
                        .toSystemUnit()
                        .getValue()
                        .doubleValue())
                .isEqualTo(1);
        assertThat(files.problem(Gap.class, "{width: 1 m, w: 1 cm}")).contains("but differ");
    }

    @Test
    void warningsGoToTheListenerOnce() {
        List<Problem> warnings = new ArrayList<>();
        Powerconf.loader()
                .onWarning(warnings::add)
                .bind(Slab.class, files.write("c.yml", "d: {'@batch': [1 cm, 2 cm]}\ntorque: 3 Nm"));
        assertThat(warnings).singleElement().satisfies(warning -> {
            assertThat(warning.severity()).isEqualTo(Problem.Severity.WARNING);
            assertThat(warning.location().line()).isEqualTo(2);
            assertThat(warning.message()).contains("yarn");
        });
    }
}
