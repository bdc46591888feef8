package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static Sweep load(String yaml) {
        return Powerconf.loader().loadText(yaml);
    }

    private static String axes(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "p" + i + ": {'@batch': '$(range(10))'}\n")
                .collect(Collectors.joining());
    }

    private static String digits(Instance instance) {
        return String.join("", instance.parameters().values());
    }

    @Test
    void anyOfATrillionInstancesIsFetchedAlone() {
        Sweep sweep = load(axes(12));
        assertThat(sweep.size()).isEqualTo(1_000_000_000_000L);
        assertThat(digits(sweep.get(987_654_321_012L))).isEqualTo("987654321012");
        assertThat(sweep.stream().limit(2).map(SweepTest::digits)).containsExactly("000000000000", "000000000001");
    }

    @Test
    void filtersCostOnlyTheAxesThatEachReads() {
        Sweep sweep = load(axes(12)
                + IntStream.range(0, 6)
                        .mapToObj(i -> "- $(${p" + i + "} < ${p" + (i + 6) + "})\n")
                        .collect(Collectors.joining("", "'@where':\n", "")));
        assertThat(sweep.size()).isEqualTo((long) Math.pow(45, 6));
        assertThat(digits(sweep.get(0))).isEqualTo("000000111111");
        assertThat(digits(sweep.get(9))).isEqualTo("000000111121");
        assertThat(digits(sweep.get(sweep.size() - 1))).isEqualTo("888888999999");
    }

    @Test
    void aFilterMayGuardTheNext() {
        assertThat(load("a: {'@batch': [0, 1, 4]}\n'@where': ['$(${a} != 0)', '$(2/${a} > 1)']").stream()
                        .map(SweepTest::digits))
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {a: {'@batch': [1, 2]}, '@where': '${a} > 5'}                                   | write the whole condition inside $(...)
        {a: {'@batch': [1, 0]}, '@where': '$(1/${a} > 0)'}                              | while filtering, at /a = 0
        {a: {'@batch': '$(3)'}}                                                         | '@batch' takes a list
        {a: {'@batch': '$([])'}}                                                        | empty
        {a: {'@batch': [1], b: 2}}                                                      | cannot stand beside '@batch'
        {a: {'@zip': z}}                                                                | needs a '@batch'
        {a: {'@where': true}}                                                           | belongs at the root
        {a: {'@batch': [{b: {'@batch': [1], '@zip': z}}], '@zip': z}}                   | same level
        {a: {'@batch': '$(range(${a}))'}}                                               | circular
        """)
    void aBadSweepIsRefusedOnLoading(String yaml, String message) {
        assertThatThrownBy(() -> load(yaml)).isInstanceOf(ConfigException.class).hasMessageContaining(message);
    }

    @Test
    void countsPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> load(axes(19))).hasMessageContaining("too many instances to count");
        assertThatThrownBy(() -> load(axes(18) + "---\n".repeat(10)))
                .hasMessageContaining("too many instances to count");
        assertThatThrownBy(() -> load(axes(8) + "'@where': $(${p0}+${p1}+${p2}+${p3}+${p4}+${p5}+${p6}+${p7} > 0)"))
                .hasMessageContaining("--limit instances=N");
    }

    @Test
    void anInstanceIsGivenUpAfterAFewRunawaysAndSpoilsNoOther() {
        String runaways = IntStream.range(0, 50)
                .mapToObj(i -> "r" + i + ": $(sum(range(${n})))\n")
                .collect(Collectors.joining());
        Sweep sweep = Powerconf.loader()
                .limit(Limit.STEPS, 100)
                .loadText("n: {'@batch': [1000, 3]}\n" + runaways + "last: $(1 + 1)");
        assertThat(catchThrowableOfType(ConfigException.class, () -> sweep.get(0))
                        .problems())
                .hasSize(3)
                .allMatch(problem -> problem.message().contains("limit of 100"));
        assertThat(sweep.get(1).tree().getInt("last")).isEqualTo(2);
    }

    @Test
    void shardsKeepIndicesAndCanBeShardedAgain() {
        Sweep sweep = load("a: {'@batch': '$(range(4))'}\n---\nb: 1\n---\nb: {'@batch': [2, 3]}");
        assertThat(sweep.shard(1, 5).stream().map(Instance::index)).containsExactly(1L, 6L, 11L);
        assertThat(sweep.shard(0, 2).shard(1, 3).stream().map(Instance::toString))
                .containsExactly("#2: /a = 2", "#8: /a = 2, /b = 2");
        assertThat(sweep.shard(12, 13)).isEmpty();
        assertThat(sweep.only(11).get(0).index()).isEqualTo(11);
        assertThatThrownBy(() -> sweep.shard(2, 2)).isInstanceOf(ConfigException.class);
        assertThatThrownBy(() -> sweep.get(12)).hasMessageContaining("numbered 0 to 11");
    }

    @Test
    void streamsSplitEvenly() {
        Spliterator<Instance> rest = load(axes(3)).stream().spliterator();
        Spliterator<Instance> half = rest.trySplit();
        assertThat(List.of(half.estimateSize(), rest.estimateSize())).containsOnly(500L);
        assertThat(rest.tryAdvance(first -> assertThat(first.index()).isEqualTo(500)))
                .isTrue();
    }

    @Test
    void anIdSurvivesASweepThatGrows() {
        assertThat(load("a: {'@batch': [0 cm, 1 cm, 2 cm]}").get(2).id())
                .isEqualTo(load("a: {'@batch': [2 cm]}").get(0).id());
    }

    @Test
    void aPathThatOneValueLacksFailsOnlyThatInstance() {
        Sweep sweep = load("s: {'@batch': [{tau: 1}, {other: 2}]}\nt: ${s/tau}");
        assertThat(sweep.get(0).tree().getInt("t")).isEqualTo(1);
        assertThatThrownBy(sweep::check)
                .hasMessageContaining("no value at ${s/tau}")
                .hasMessageContaining("in 1 of 2 instances, first #1: /s = {other: 2}");
    }

    @Test
    void aHugeSweepIsCheckedByAxesAndSaysWhatIsLeft() {
        assertThatThrownBy(load(axes(12) + "r: $(1/(${p0} - 7))")::check)
                .hasMessageContaining("in instance #700000000000: /p0 = 7");
        List<Problem> warnings = new ArrayList<>();
        Powerconf.loader()
                .limit(Limit.INSTANCES, 500)
                .onWarning(warnings::add)
                .loadText(axes(3) + "r: $(${p0} + ${p1} + ${p2})")
                .check();
        assertThat(warnings).singleElement().asString().endsWith("not checked in every combination: /r");
    }

    @Test
    void overridesReachIntoBatchesAndListsAndKeepAZip() {
        String yaml = "s: {'@batch': [{tau: 1}, {other: 2}], '@zip': z}\nk: {'@batch': [1, 2], '@zip': z}\nlist: [1]";
        Loader loader = Powerconf.loader()
                .set("s/tau", "5 ms")
                .set("/k", "{'@batch': [7, 8]}")
                .set("+/list/1", "x")
                .set("+/new/key", "$(${/k} + 1)");
        assertThat(loader.loadText(yaml).stream()
                        .map(instance -> instance.tree().toString()))
                .containsExactly(
                        "{'s': {'tau': 5 millisecond}, 'k': 7, 'list': [1, 'x'], 'new': {'key': 8}}",
                        "{'s': {'other': 2}, 'k': 8, 'list': [1, 'x'], 'new': {'key': 9}}");
        assertThatThrownBy(() -> Powerconf.loader().set("/lst", "1").loadText(yaml))
                .hasMessageContaining("did you mean list? To add one, write +/lst");
    }

    @Test
    void aResourceIncludesResources() {
        assertThat(Powerconf.loader()
                        .loadResource(SweepTest.class, "resource.yml")
                        .get(0)
                        .tree()
                        .getInt("part/n"))
                .isEqualTo(3);
        assertThatThrownBy(() -> Powerconf.loader().loadResource(SweepTest.class, "/gone.yml"))
                .hasMessageContaining("no such resource");
    }
}
