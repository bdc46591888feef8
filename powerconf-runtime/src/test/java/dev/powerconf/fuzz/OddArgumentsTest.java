package dev.powerconf.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.internal.functions.Library;
import dev.powerconf.internal.functions.Methods;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random bytes seldom spell a call, so every function, method and operator is given odd values here. */
class OddArgumentsTest {
    private static final List<String> VALUES = List.of(
            "0",
            "1",
            "-1",
            "3",
            "2.5",
            "-0.0",
            "1e308",
            "5e-324",
            "2**31",
            "-2**63",
            "10**400",
            "math.pi",
            "math.inf",
            "math.nan",
            "True",
            "None",
            "''",
            "'a b'",
            "'{}%s'",
            "'10um'",
            "'m'",
            "'sp'",
            "'\\ud800'",
            "[]",
            "[[]]",
            "[1, 2]",
            "[[1], [2, 3]]",
            "[None]",
            "(1, 'a')",
            "{}",
            "{1: 2}",
            "abs",
            "numpy.array([])",
            "Q('[1, 2] cm')",
            "Q('0 m')",
            "Q('inf m')",
            "Q('20 degC')",
            "Q('3 dBm')",
            "Q('3 dB')",
            "Q('1 mag')",
            "Q('60 rpm')",
            "Q('5 %')",
            "Q('1 m').units",
            "Q(math.nan, 'Hz')");

    private final Random random = new Random(1);

    private String value() {
        return "(" + VALUES.get(random.nextInt(VALUES.size())) + ")";
    }

    private String arguments() {
        return Stream.generate(this::value).limit(random.nextInt(4)).collect(Collectors.joining(", ", "(", ")"));
    }

    private static void assertNoneCrashes(Stream<String> expressions) {
        Map<String, String> crashes = new TreeMap<>();
        expressions.forEach(expression -> {
            try {
                ExpressionFuzzer.fuzzerTestOneInput(expression.getBytes(StandardCharsets.UTF_8));
            } catch (RuntimeException crash) {
                crashes.putIfAbsent(
                        crash.getClass()
                                + Arrays.stream(crash.getStackTrace())
                                        .map(Object::toString)
                                        .filter(frame -> frame.contains("powerconf"))
                                        .findFirst()
                                        .orElse(""),
                        expression);
            }
        });
        assertThat(crashes).isEmpty();
    }

    private static Stream<String> repeated(Collection<String> names, int times) {
        return names.stream().flatMap(name -> Collections.nCopies(times, name).stream());
    }

    @Test
    void functionsAnswerOrRefuse() {
        assertNoneCrashes(repeated(Library.names(), 100).map(name -> name + arguments()));
    }

    @Test
    void methodsAnswerOrRefuse() {
        assertNoneCrashes(repeated(Methods.names(), 200)
                .map(name -> value() + "." + name + (Methods.isProperty(name) ? "" : arguments())));
    }

    @Test
    void operatorsAnswerOrRefuse() {
        assertNoneCrashes(repeated(List.of("+", "-", "*", "/", "//", "%", "**", "<", "==", "in"), 1000)
                .map(sign -> value() + sign + value()));
    }
}
