package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.units.Measure;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionsTest {
    /** Functions as a user writes them. */
    public static final class Helpers {
        private Helpers() {}

        public static Measure longest(List<Measure> lengths) {
            return Collections.max(lengths);
        }

        public static long twice(long value) {
            return 2 * value;
        }

        public static double twice(double value) {
            return 2 * value;
        }

        public static Map<String, double[]> table(String name, double... values) {
            return Map.of(name, values);
        }

        public static int picky(int value) {
            throw new IllegalArgumentException(value + " will not do");
        }
    }

    private final Loader loader = Powerconf.loader().functions(Helpers.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        longest([Q('1 inch'), '2 cm'])    | 1 inch
        twice(4)                          | 8
        twice(0.15) == 0.3                | True
        table('a', 1, Q('5 %'))           | {'a': [1.0, 0.05]}
        """)
    void valuesCrossBothWays(String expression, String printed) {
        assertThat(loader.evaluate(expression)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        twice(Q('2 cm'))  | a Measure parameter takes units
        picky(2.5)        | argument 1 of picky: expected a whole number
        picky(2)          | picky failed: 2 will not do
        picky()           | takes 1 arguments, got 0
        twise(1)          | did you mean twice?
        """)
    void misuseIsAProblem(String expression, String message) {
        assertThatThrownBy(() -> loader.evaluate(expression))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherLoadersDoNotKnowThem() {
        assertThatThrownBy(() -> Powerconf.loader().evaluate("twice(1)"))
                .hasMessageContaining("unknown function 'twice'");
    }
}
