package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigTree;
import dev.powerconf.Limit;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructuresTest {
    private final Configs files;

    StructuresTest(@TempDir Path folder) {
        files = new Configs(folder);
    }

    enum Gas {
        NO,
        CARBON_DIOXIDE,
        @Key({"water", "H2O"})
        STEAM,
        Co,
        CO
    }

    @ConfigNode
    record Texts(String name, String copy, String computed, char letter, boolean flag, List<Gas> gases) {}

    @Test
    void textAndEnumsBindAsTyped() {
        String start = "name: 017\ncopy: ${name}\ncomputed: $(${name} + 1)\nletter: y\nflag: no\ngases: ";
        assertThat(files.one(Texts.class, start + "[NO, carbon dioxide, h2o, Co]"))
                .isEqualTo(new Texts(
                        "017", "017", "18", 'y', false, List.of(Gas.NO, Gas.CARBON_DIOXIDE, Gas.STEAM, Gas.Co)));
        assertThat(files.problem(Texts.class, start + "[co]")).contains("could be Co or CO");
        assertThat(files.problem(Texts.class, start + "[watr]")).contains("did you mean water?");
        assertThat(files.problem(Texts.class, start.replace("flag: no", "flag: 1") + "[]"))
                .startsWith("5 /flag: expected true or false");
    }

    @ConfigNode
    record Nest(
            @Unit("cm") Map<String, List<Optional<double[]>>> deep,
            int[][] matrix,
            Set<String> tags,
            List<String>[] rows,
            OptionalLong seed,
            ConfigTree rest) {}

    private static final String NEST =
            "deep: {a: ['[1, 2] m', null]}\nmatrix: [[1, 2], [3]]\nrows: [[x]]\nrest: {w: 2 cm}\ntags: ";

    @Test
    void containersNestInAnyWay() {
        Nest nest = files.one(Nest.class, NEST + "[b, a]");
        assertThat(nest.deep().get("a").get(0).orElseThrow()).containsExactly(100, 200);
        assertThat(nest.deep().get("a").get(1)).isEmpty();
        assertThat(nest.matrix()).isDeepEqualTo(new int[][] {{1, 2}, {3}});
        assertThat(nest.tags()).containsExactly("b", "a");
        assertThat(nest.rows()[0]).containsExactly("x");
        assertThat(nest.seed()).isEmpty();
        assertThat(nest.rest().getDouble("w", "mm")).isEqualTo(20);
        assertThatThrownBy(() -> nest.tags().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(files.problem(Nest.class, NEST + "[a, a]")).contains("/tags/1: this repeats item 0");
        assertThat(files.problem(Nest.class, NEST + "[a, null]")).contains("/tags/1: expected a text, got null");
        assertThat(files.problem(Nest.class, NEST + "a")).contains("expected a list");
    }

    @ConfigNode(discriminator = "kind")
    sealed interface Formula {
        @ConfigNode(strict = true)
        record Constant(double value) implements Formula {}

        sealed interface Compound extends Formula {}

        @Key("plus")
        @ConfigNode
        record Sum(List<Formula> terms) implements Compound {}
    }

    @ConfigNode
    record Holder(Formula.Compound compound) {}

    @Test
    void aKeyPicksTheSubtypeAndTypesMayBeRecursive() {
        Formula one = new Formula.Constant(1);
        assertThat(files.one(
                        Formula.class, "{kind: plus, terms: [{kind: constant, value: 1}, {kind: Plus, terms: []}]}"))
                .isEqualTo(new Formula.Sum(List.of(one, new Formula.Sum(List.of()))));
        assertThat(files.all(
                        Formula.class, "kind: {'@batch': [constant, plus]}\nvalue: $(len(${terms}) + 1)\nterms: []"))
                .containsExactly(one, new Formula.Sum(List.of()));
        assertThat(files.one(Holder.class, "compound: {type: plus, terms: []}").compound())
                .isEqualTo(new Formula.Sum(List.of()));
        assertThat(files.problem(Formula.class, "value: 1")).contains("missing the key 'kind'", "Constant, plus");
        assertThat(files.problem(Formula.class, "kind: pluss")).contains("did you mean plus?");
    }

    @ConfigNode
    record Solver(
            @Default("1e-6") double tolerance,
            @Default("a: b") String label,
            @Default("") String note,
            @Default("1 year") @Unit("d") double span,
            Optional<Gas> gas) {}

    @ConfigNode("/model/run")
    record Run(
            Solver solver,
            Optional<Solver> spare,
            Path table,
            @Default("out") Path output) {}

    @Test
    void absentValuesComeFromDefaultsAndPathsFromTheirFile() {
        files.write("lib/run.yml", "table: data.csv\nsolver: {tolerance: null}");
        Solver defaults = new Solver(1e-6, "a: b", "", 365.25, Optional.empty());
        assertThat(files.one(Run.class, "model: {run: {'@include': lib/run.yml}}"))
                .isEqualTo(new Run(
                        defaults,
                        Optional.empty(),
                        files.folder().resolve("lib/data.csv"),
                        files.folder().resolve("lib/out")));
        assertThat(files.one(Run.class, "lib: {'@include': lib/run.yml}\nmodel: {run: {table: '${/lib/table}'}}"))
                .isEqualTo(new Run(
                        defaults,
                        Optional.empty(),
                        files.folder().resolve("lib/data.csv"),
                        files.folder().resolve("out")));
        assertThat(files.problem(Run.class, "model: {rnu: {}}"))
                .isEqualTo("1 /model: no value at 'run'; did you mean rnu?");
        assertThat(files.problem(Run.class, "model:\n  run: {}"))
                .isEqualTo("2 /model/run/table: missing: Run needs the key 'table', a path");
        assertThat(files.problem(Run.class, "model:\n  run:\n    table:"))
                .isEqualTo("3 /model/run/table: expected a path, got no value");
    }

    @ConfigNode
    record Range(int low, int high) {
        Range {
            if (low > high) {
                throw new IllegalArgumentException("low is above high");
            }
        }
    }

    @ConfigNode
    record Ranges(Range a, Range b, double[] weights, int n) {}

    @Test
    void everyProblemIsReportedOnceWithItsInstances() {
        List<Problem> problems = files.problems(Ranges.class, """
            a:
              low: {'@batch': [1, 5, 7]}
              high: 3
            b: {low: $(1/0), high: 2.5}
            weights: [x]
            """);
        assertThat(problems).extracting(Problem::path).containsExactly("/n", "/a", "/b/low", "/b/high", "/weights/0");
        assertThat(problems.get(1).toString()).endsWith("""
            config.yml:1:1: error: /a: low is above high
              1 | a:
                | ^
              in 2 of 3 instances, first #1: /a/low = 5""");
    }

    @Test
    void unchangedRecordsAreSharedAndArraysAreNot() {
        List<Ranges> all = files.all(
                Ranges.class,
                "a: {low: 1, high: 2}\nb: {low: 1, high: '${/n}'}\nweights: [1]\nn: {'@batch': [2, 3, 4]}");
        assertThat(all.get(1).a()).isSameAs(all.get(0).a());
        assertThat(all).extracting(each -> each.b().high()).containsExactly(2, 3, 4);
        all.get(0).weights()[0] = 9;
        all.get(1).weights()[0] = 9;
        assertThat(all.get(2).weights()).containsExactly(1);
    }

    @Test
    void bindOneRefusesASweepAndBindItsLimit() {
        Path sweep = files.write("sweep.yml", "low: {'@batch': [1, 2]}\nhigh: 3");
        assertThatThrownBy(() -> Powerconf.bindOne(Range.class, sweep))
                .hasMessageContaining("exactly one instance, but there are 2");
        assertThatThrownBy(() -> Powerconf.loader().limit(Limit.INSTANCES, 1).bind(Range.class, sweep))
                .hasMessageContaining("limit of 1");
        assertThat(Powerconf.bind(new StructuresTest_Range_Binder(), sweep))
                .containsExactly(new Range(1, 3), new Range(2, 3));
        assertThat(Powerconf.loader().set("/low", "0").bindOne(Range.class, sweep))
                .isEqualTo(new Range(0, 3));
    }

    record Forgotten(int n) {}

    @Test
    void aMissingBinderNamesTheBuildLines() {
        assertThat(files.problem(Forgotten.class, "n: 1"))
                .contains(
                        "@ConfigNode",
                        "<annotationProcessorPaths>",
                        "annotationProcessor(\"dev.powerconf:powerconf-processor:");
    }
}
