package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
    private static final String EVERY_DISTRIBUTION = """
            a: $(sample.uniform('1 W', '2000 mW'))
            b: $(sample.loguniform('1 us', '10 s'))
            c: $(sample.normal('37 degC', '0.5 K'))
            d: $(sample.normal(1, 2, min=0, max=${a} / Q('1 W')))
            e: $(sample.lognormal('3 um', 1.5))
            f: $(sample.triangular(0, 1, 4))
            g: $(sample.weibull('8 m/s', 2))
            h: $(sample.integer(-3, 1000))
            i: $(sample.choice(['x', 'y', 'z'], weights=[1, 2, 3]))
            """;

    private static Sweep load(String design, String values) {
        return Powerconf.loader().loadText("'@design': " + design + "\n" + values);
    }

    /** Stored ids and results rest on these bits, on every JDK and in every release. Never change them. */
    @ParameterizedTest
    @CsvSource({
        "sobol, 761c009e27eeec5ba576de77a6a8130a",
        "random, 23af748e0c360b31d49c65fd538fc7fd",
        "lhs, cd0a61162ba580d7cad49fcbb083bb98",
        "saltelli, 42170ac53bdfb0cdb6c06b8cee395f2f"
    })
    void theValuesOfADesignAreFrozen(String method, String digest) {
        String ids = load("{method: " + method + ", samples: 512, seed: 1}", EVERY_DISTRIBUTION).stream()
                .map(Instance::id)
                .collect(Collectors.joining());
        assertThat(Powerconf.loader().loadText("ids: x" + ids).get(0).id()).isEqualTo(digest);
    }

    @Test
    void theBillionthPointIsFetchedAlone() {
        Sweep sweep = load("{samples: $(2**30), scramble: false}", "x: $(sample.uniform(0, 1))");

        assertThat(sweep.size()).isEqualTo(1L << 30);
        assertThat(sweep.get((1L << 30) - 1).tree().getDouble("x")).isEqualTo(0x1p-30);
    }

    @Test
    void aValueInsideABatchHasItsCoordinateInEveryInstance() {
        Sweep sweep = load(
                "{samples: 4, scramble: false}",
                "a: {'@batch': [7, '$(sample.uniform(0, 1))']}\nb: $(sample.uniform(0, 1))");

        assertThat(sweep.stream().map(instance -> instance.parameters().toString()))
                .startsWith("{/a=7, /b=0.0}", "{/a=7, /b=0.5}", "{/a=7, /b=0.25}")
                .endsWith("{/a=0.75, /b=0.25}", "{/a=0.25, /b=0.75}");
    }

    @Test
    void overridingEverySampledValueLeavesOneInstanceAndNoDesignInIt() {
        Sweep sweep = Powerconf.loader().set("/x", "3").loadText("'@design': {samples: 4}\nx: $(sample.uniform(0, 1))");

        assertThat(sweep.stream().map(instance -> instance.tree().toYaml())).containsExactly("x: 3\n");
    }

    @Test
    void aFilterMayReadASampledValue() {
        Sweep sweep = load("{samples: 1024}", "x: $(sample.uniform('0 m', '4 m'))\n'@where': $(${x} < Q('100 cm'))");

        assertThat(sweep.stream().map(instance -> instance.tree().getDouble("x", "m")))
                .hasSize(256)
                .allMatch(x -> x < 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            uniform(2, 1)                    | 2:21 | min must be below max
            uniform(1, '2 m')                | 2:24 | but the sampled value is a plain number
            uniform('10 deg', 1)             | 2:31 | give it a unit
            normal(1, 0)                     | 2:23 | sd must be positive
            normal('1 m', '5 percent')       | 2:27 | for a share of the mean, multiply
            normal('20 degC', '2 degC')      | 2:31 | write '2 delta_degC', or use K
            normal(1, sigma=2)               | 2:29 | has no parameter 'sigma'
            loguniform(0, 1)                 | 2:24 | min must be positive
            loguniform('1 degC', '9 degC')   | 2:24 | a unit that starts at zero
            lognormal(1, 0.1)                | 2:26 | must be above 1
            triangular(0, 4, 1)              | 2:27 | the order is min, mode, max
            integer(0, 2.5)                  | 2:24 | whole number
            choice([1, 2], weights=[1])      | 2:36 | a weight for each of the 2 items
            gauss(0, 1)                      | 2:6  | unknown distribution
            """)
    void aBadArgumentIsRefusedWhereItStands(String call, String place, String cause) {
        assertThatThrownBy(
                        () -> load("{samples: 2}", "x: $(sample." + call + ")").check())
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll(":" + place + ": error: /x", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {method: lhs}                             | needs its number of samples
            {samples: 0}                              | a whole number from 1
            {sample: 4}                               | did you mean samples
            {samples: 4, method: lhs, scramble: true} | only sobol and saltelli are scrambled
            {samples: '${/n}'}                        | cannot depend on an axis
            {samples: 4, scramble: false}             | the plain Sobol sequence starts at 0
            """)
    void aBadDesignIsRefused(String design, String cause) {
        assertThatThrownBy(() -> load(design, "n: {'@batch': [2, 4]}\nx: $(sample.normal(0, 1))")
                        .check())
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }
}
