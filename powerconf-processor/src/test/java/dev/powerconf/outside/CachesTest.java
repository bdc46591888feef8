package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Instance;
import dev.powerconf.Limit;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import dev.powerconf.units.Measure;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Speed may change no result: a sweep must give what its instances give when each is loaded alone, with nothing to
 * reuse.
 */
class CachesTest {
    @ConfigNode
    record Inner(@Unit("m") double x, @Unit("m") BigDecimal y, List<Integer> list) {}

    @ConfigNode
    record Source(
            @Unit("m") double w, Inner inner, @Key("../k") int k) {}

    @ConfigNode
    record All(@Unit("m") double a, Measure b, Duration t, Source source, Inner inner, Inner copy, long n) {}

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSweepGivesWhatItsInstancesGiveAlone(long seed) {
        RandomSweep random = new RandomSweep(seed);
        List<Instance> alone = random.singles().stream()
                .map(text -> Powerconf.loader().loadText(text).get(0))
                .toList();
        if (alone.isEmpty()) {
            assertThatThrownBy(() -> Powerconf.loader().loadText(random.file()))
                    .hasMessageContaining("keeps no instance");
            return;
        }
        List<String> trees =
                alone.stream().map(instance -> instance.tree().toYaml()).toList();
        List<All> records =
                alone.stream().map(instance -> instance.as(All.class)).toList();
        Supplier<Sweep> fresh = () -> Powerconf.loader().loadText(random.file());

        assertThat(fresh.get().stream().map(instance -> instance.tree().toYaml()))
                .containsExactlyElementsOf(trees);
        assertThat(fresh.get().stream(All.class)).containsExactlyElementsOf(records);
        assertThat(fresh.get().stream(All.class).parallel().toList()).isEqualTo(records);
        assertThat(fresh.get().stream()
                        .parallel()
                        .map(instance -> instance.tree().toYaml())
                        .toList())
                .isEqualTo(trees);
        assertThat(fresh.get().shard(1, 3).stream(All.class))
                .containsExactlyElementsOf(IntStream.range(0, records.size())
                        .filter(i -> i % 3 == 1)
                        .mapToObj(records::get)
                        .toList());

        Sweep sweep = fresh.get();
        new Random(seed).ints(2L * records.size(), 0, records.size()).forEach(i -> {
            assertThat(sweep.get(i).as(All.class)).isEqualTo(records.get(i));
            assertThat(sweep.get(i).id()).isEqualTo(alone.get(i).id());
        });
    }

    @ConfigNode
    record Part(int a) {}

    @Test
    void aValueThatNoComponentReadsStillSpoilsItsInstance() {
        Iterator<Part> parts = Powerconf.loader().loadText("a: 1\nb: {'@batch': [2, 1, 0]}\nc: $(1/${b})").stream(
                        Part.class)
                .iterator();
        assertThat(List.of(parts.next(), parts.next())).containsOnly(new Part(1));
        assertThatThrownBy(parts::next)
                .hasMessageContaining("division by zero")
                .hasMessageContaining("in instance #2: /b = 0");
    }

    @Test
    void anInstanceThatGrowsPastALimitIsRefusedAfterSmallOnes() {
        Sweep sweep = Powerconf.loader()
                .limit(Limit.NODES, 150)
                .loadText("a: 1\nn: {'@batch': [1, 100]}\nb: $([0] * ${n})\nc: ${b}");
        assertThatThrownBy(() -> sweep.stream(Part.class).toList()).hasMessageContaining("limit of 150");
    }
}
