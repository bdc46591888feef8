package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
    private static final String ISHIGAMI = """
            '@design': {method: saltelli, samples: %d}
            a: $(sample.uniform(-math.pi, math.pi))
            b: $(sample.uniform(-math.pi, math.pi))
            c: $(sample.uniform(-math.pi, math.pi))
            y: $(math.sin(${a}) + 7 * math.sin(${b})**2 + 0.1 * ${c}**4 * math.sin(${a}))
            powerconf-report: {columns: [{title: Y, value: "$(%s)"}]}
            """;
    private static final double[] FIRST = {0.3139, 0.4424, 0};
    private static final double[] TOTAL = {0.5576, 0.4424, 0.2437};
    private static final String SMALL = """
            '@design': {method: saltelli, samples: 8, scramble: false}
            a: $(sample.uniform(0, 1))
            b: $(sample.uniform(0, 1))
            powerconf-report: {columns: [{title: Y, value: "$(%s)"}]}
            """;

    @TempDir
    Path root;

    Folder folder;

    @BeforeEach
    void open() {
        folder = new Folder(root);
    }

    private Report indices(String config) {
        return folder.report(config).sensitivity("Y");
    }

    @Test
    void ishigamiHasItsKnownIndices() {
        Report indices = indices(ISHIGAMI.formatted(8192, "${/y}"));
        assertThat(indices.titles()).containsExactly("Parameter", "S1", "S1 conf", "ST", "ST conf");
        assertThat(indices.numbers("S1")).containsExactly(FIRST, within(0.02));
        assertThat(indices.numbers("ST")).containsExactly(TOTAL, within(0.02));
        assertThat(indices.format(Report.Format.JSON)).contains("{\"Parameter\": \"/c\", \"S1\": ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${/y} + 1e6", "${/y} * 1e-250", "${/y} * -1e250"})
    void anOffsetOrAScaleChangesNothing(String result) {
        Report plain = indices(ISHIGAMI.formatted(256, "${/y}"));
        Report moved = indices(ISHIGAMI.formatted(256, result));
        for (String title : List.of("S1", "S1 conf", "ST", "ST conf")) {
            assertThat(moved.numbers(title)).containsExactly(plain.numbers(title), within(1e-9));
        }
    }

    /** The formulas in NumPy, on SciPy's Sobol points. */
    @Test
    void theEstimatorsAreSaltellisAndJansens() {
        Report indices = indices(SMALL.formatted("${/a} + 3 * ${/a} * ${/b}**2"));
        assertThat(indices.numbers("S1"))
                .containsExactly(new double[] {0.7337446182779047, 0.5039886826883637}, within(1e-14));
        assertThat(indices.numbers("ST"))
                .containsExactly(new double[] {0.801112757366995, 0.33831395494839406}, within(1e-14));
    }

    /** For y = a, uniform, the estimate of ST has the variance 1 / samples, by the delta method. */
    @Test
    void anIntervalIsAsWideAsTheorySaysAndRepeats() {
        String config = SMALL.formatted("${/a}").replace("8, scramble: false", "4096");
        Report indices = indices(config);
        assertThat(indices.numbers("ST conf")[0]).isCloseTo(1.96 * Math.sqrt(1.0 / 4096), within(0.003));
        assertThat(indices.format(Report.Format.TEXT))
                .endsWith("\n/b|0.0|0.0|0.0|0.0\n")
                .isEqualTo(indices(config).format(Report.Format.TEXT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${/a} if ${/a} > 0 else None      | missing for 4 of 32 instances (#0, #1, #2, #3)
            ${/a} if ${/a} > 0 else math.nan  | has 'nan' in #0
            ${/a} if ${/a} > 0 else math.inf  | to be finite
            ${/a} if ${/a} > 0 else 'stalled' | needs numbers
            0.3                               | does not vary
            (${/a} / 3 + 1) - ${/a} / 3       | does not vary
            """)
    void resultsThatGiveNoIndicesAreRefusedAtTheirColumn(String result, String message) {
        assertThatThrownBy(() -> indices(SMALL.formatted(result))).hasMessageContainingAll("config.yml:4:", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method: saltelli, | ''             | this design is sobol
            samples: 8        | samples: 1     | more than one sample
            false}            | false}~'@where': $(${a} > 0) | 4 of its 32 points missing, starting with point 0
            """)
    void aDesignThatGivesNoIndicesIsRefusedAtItsLine(String part, String instead, String message) {
        assertThatThrownBy(() -> indices(SMALL.formatted("${/a}").replace(part, instead.replace('~', '\n'))))
                .hasMessageContainingAll("config.yml:1:", message);
    }

    @Test
    void aShardOrASweepWithoutADesignIsRefused() {
        Sweep sweep = Powerconf.load(folder.write("c.yml", SMALL.formatted("${/a}")));
        assertThatThrownBy(() -> Report.of(sweep.shard(0, 2)).sensitivity("Y"))
                .hasMessageContainingAll("c.yml:1:", "shard", "16 of its 32", "point 1");
        assertThatThrownBy(() -> Report.of(sweep).sensitivity("Z")).hasMessageContaining("the titles are Y");
        assertThatThrownBy(() -> indices("powerconf-report: {columns: [{title: Y, value: 1}]}"))
                .hasMessageContainingAll("config.yml:1:", "saltelli");
    }

    @Test
    void eachCombinationHasItsRowsAndItsPanel() {
        Report indices =
                indices(SMALL.formatted("${/k} * ${/a}") + "k: {'@batch': [0, 1, 2, 3]}\n'@where': $(${k} < 3)");
        assertThat(indices.numbers("/k")).containsExactly(0, 0, 1, 1, 2, 2);
        assertThat(indices.format(Report.Format.TEXT)).contains("\n0|/a|--|--|--|--\n", "\n2|/b|0.0|0.0|0.0|0.0\n");
        assertThat(folder.warnings()).singleElement().asString().contains("does not vary", "where /k = 0");
        indices.plot(root.resolve("p.svg"), Plot.sensitivity("Y"));
        assertThat(root.resolve("p.svg")).content().contains("Sensitivity of Y to /a, /b\n/k = 1\n/k = 2");
    }

    @Test
    void ofTwoDrawsAtOnePathTheChosenOneIsShown() {
        Report indices = indices("""
                '@design': {method: saltelli, samples: 256}
                a: {'@batch': ["$(sample.uniform(0, 1))", "$(sample.normal(0, 1))"]}
                powerconf-report: {columns: [{title: Y, path: /a}]}
                """);
        assertThat(indices.numbers("ST")).containsExactly(new double[] {1, 1}, within(0.1));
    }

    @Test
    void equalInstancesRunOnceAndCountEachTime() {
        String config = """
                '@design': {method: saltelli, samples: 64}
                a: $(sample.integer(0, 1))
                b: $(sample.choice([0, 2]))
                powerconf-run:
                  tool:
                    working_directory: runs/$(${/a})-$(${/b})
                    command: ["echo 'y: $(${/a} + ${/b})' > out.yml"]
                powerconf-report: {columns: [{title: Y, tool: tool, file: out.yml, path: y}]}
                """;
        assertThatThrownBy(() -> indices(config)).hasMessageContaining("missing for 256 of 256");
        assertThat(folder.runner(config).run()).hasSize(4);
        assertThat(indices(config).numbers("S1")).containsExactly(new double[] {0.2, 0.8}, within(0.03));
        assertThat(folder.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"sobol, 1", "random, 1", "saltelli, 4"})
    void doublingTheSamplesRunsOnlyTheNewHalf(String method, int instancesOfASample) {
        String config = """
                '@design': {method: %s, samples: %d}
                k: {'@batch': [1, 2]}
                a: $(sample.uniform('1 mm', '2 mm'))
                b: $(sample.normal(0, 1))
                powerconf-run: {tool: {command: ["echo $(${/k}) $(${/a}) $(${/b}) >> started"]}}
                """;
        folder.runner(config.formatted(method, 2)).run();
        assertThat(folder.lines("started")).hasSize(4 * instancesOfASample);
        List<Run> runs = folder.runner(config.formatted(method, 4)).resume(true).run();
        assertThat(Folder.states(runs)).hasSize(8 * instancesOfASample).containsOnly(Run.State.DONE);
        assertThat(folder.lines("started")).hasSize(8 * instancesOfASample).doesNotHaveDuplicates();
    }
}
