package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs these under -Xmx512m. A refusal must come from a limit of ours, and not from the JVM's. */
class LimitsTest {
    @TempDir
    Path folder;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static ConfigTree tree(Loader loader, String yaml) {
        return loader.loadText(yaml).get(0).tree();
    }

    private static void assertRefused(Runnable load, Limit limit) {
        assertThatThrownBy(load::run)
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("limit of", "--limit " + limit.setting() + "=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            FILE_SIZE     | 10 | a: 1234567890
            NESTING       |  3 | a: [[[1]]]
            NESTING       |  3 | a: $(((((1)))))
            NODES         |  8 | {a: &a [1, 2, 3], b: *a, c: *a}
            TEXT_LENGTH   |  5 | a: $('ab' * 3)
            LIST_LENGTH   |  5 | a: $(range(6))
            NUMBER_DIGITS | 30 | a: $(10**40)
            STEPS         | 50 | a: $(sum(i for i in range(40)))
            """)
    void eachLimitCanBeSet(Limit limit, long low, String yaml) {
        assertRefused(() -> tree(Powerconf.loader().limit(limit, low), yaml), limit);
        assertThat(tree(Powerconf.loader().limit(limit, 100 * low), yaml).contains("a"))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"list(range(10**6))", "[[str(i)] for i in range(250000)]"})
    void manyLargeValuesMeetTheLimitBeforeTheHeapIsFull(String value) {
        assertRefused(() -> tree(Powerconf.loader(), lines(200, i -> "a" + i + ": $(" + value + ")")), Limit.NODES);
    }

    @Test
    void largeValuesWithinTheLimitAreAllKept() {
        ConfigTree tree =
                tree(Powerconf.loader(), lines(9, i -> "a" + i + ": $([" + i + "] * 10**6)") + "b: $(len(${a8}))");
        assertThat(List.of(tree.getInt("a7/999999"), tree.getInt("b"))).containsExactly(7, 1_000_000);
    }

    @Test
    void theLimitOnInstancesCanBeSet() {
        String yaml = "{a: {'@batch': [1, 2, 3]}, b: {'@batch': [1, 2, 3]}, '@where': '$(${a} < ${b})'}";
        assertRefused(() -> Powerconf.loader().limit(Limit.INSTANCES, 8).loadText(yaml), Limit.INSTANCES);
        assertThat(Powerconf.loader().limit(Limit.INSTANCES, 9).loadText(yaml).size())
                .isEqualTo(3);
    }

    @Test
    void aLimitCanBeRaisedPastItsDefault() {
        String yaml = "a: " + "[".repeat(250) + "7" + "]".repeat(250);
        assertRefused(() -> tree(Powerconf.loader(), yaml), Limit.NESTING);
        assertThat(tree(Powerconf.loader().limit(Limit.NESTING, 300), yaml).getInt("a" + "/0".repeat(250)))
                .isEqualTo(7);
    }

    @Test
    void admitsATableOfFiveMegabytes() {
        String yaml =
                "table:\n" + lines(170_000, i -> "- [%d.5 nm, 1.%d, 2e-7]".formatted(i, i)) + "rows: $(len(${table}))";
        assertThat(yaml.length()).isGreaterThan(5_000_000);
        ConfigTree tree = tree(Powerconf.loader(), yaml);
        assertThat(tree.getInt("rows")).isEqualTo(170_000);
        assertThat(tree.getDouble("table/169999/0", "um")).isEqualTo(169.9995);
    }

    @Test
    void admitsTenThousandAliases() {
        String yaml = "base: &base {d: 2 um, twice: '$(2*${d})'}\n"
                + lines(10_000, i -> "k" + i + (i % 2 == 0 ? ": *base" : ": {<<: *base, d: 3 um}"));
        ConfigTree tree = tree(Powerconf.loader(), yaml);
        assertThat(tree.getDouble("k9998/twice", "um")).isEqualTo(4);
        assertThat(tree.getDouble("k9999/twice", "um")).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"1, k100000, k0", "-1, k-1, k99999"})
    void admitsAChainOfAHundredThousandReferences(int direction, String start, String end) {
        String yaml = start + ": 0\n" + lines(100_000, i -> "k%d: $(${k%d} + 1)".formatted(i, i + direction));
        assertThat(tree(Powerconf.loader(), yaml).getInt(end)).isEqualTo(100_000);
    }

    @Test
    void aLongCycleIsOneShortProblem() {
        String yaml = lines(20_000, i -> "k%d: ${k%d}".formatted(i, (i + 1) % 20_000));
        ConfigException refusal = catchThrowableOfType(ConfigException.class, () -> tree(Powerconf.loader(), yaml));
        assertThat(refusal.problems()).hasSize(1);
        assertThat(refusal.getMessage()).contains("20000 in all").hasSizeLessThan(1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NODES         | &k0 [1]     | &NEXT [*LAST, *LAST]
            NODES         | &k0 {a: 1}  | &NEXT {a: {<<: *LAST}, b: {<<: *LAST}}
            NODES         | [1]         | ['${/LAST}', '${/LAST}']
            NODES         | [1]         | $([${LAST}, ${LAST}])
            LIST_LENGTH   | [1]         | $(${LAST} + ${LAST})
            TEXT_LENGTH   | ab          | ${LAST}${LAST}
            NUMBER_DIGITS | 3           | $(${LAST} * ${LAST})
            """)
    void refusesValuesThatDouble(Limit limit, String first, String next) {
        String yaml = "k0: " + first + "\n"
                + lines(
                        60,
                        i -> ("NEXT: " + next).replace("NEXT", "k" + (i + 1)).replace("LAST", "k" + i));
        assertRefused(() -> tree(Powerconf.loader(), yaml), limit);
    }

    @Test
    void refusesIncludesThatDouble() throws IOException {
        for (int i = 0; i < 40; i++) {
            Files.writeString(
                    folder.resolve(i + ".yml"), "a: {'@include': %d.yml}\nb: {'@include': %<d.yml}".formatted(i + 1));
        }
        Files.writeString(folder.resolve("40.yml"), "a: 1");
        assertRefused(() -> Powerconf.load(folder.resolve("0.yml")), Limit.NODES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NUMBER_DIGITS | 9**9**9
            NUMBER_DIGITS | math.factorial(10**9)
            NUMBER_DIGITS | format(1/3, '.999999999f')
            LIST_LENGTH   | range(10**12)
            LIST_LENGTH   | linspace(0, 1, 10**10)
            NODES         | numpy.zeros([10**6, 10**6])
            TEXT_LENGTH   | 'x'.zfill(10**12)
            TEXT_LENGTH   | ('x' * 10**5).replace('x', 'y' * 10**3)
            TEXT_LENGTH   | '%999999999d' % 1
            STEPS         | [0 for i in range(10**6) for j in range(10**6) if False]
            STEPS         | ['x' * 10**6 for i in range(10**6)]
            STEPS         | sum([[0] * 1000] * 5000, [])
            STEPS         | sum(1 / i for i in range(1, 2000) for j in range(10**4))
            """)
    void refusesARunawayExpression(Limit limit, String expression) {
        assertRefused(() -> Powerconf.loader().evaluate(expression), limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "-", "not ", "2**", "abs(", "f'{", "1 if 0 else "})
    void refusesDeepNesting(String opening) {
        assertRefused(() -> Powerconf.loader().evaluate(opening.repeat(100_000) + "1"), Limit.NESTING);
    }
}
