package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Powerconf;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static Explanation explain(String yaml, String path) {
        return Explanation.of(Powerconf.loader().loadText(yaml).get(0).tree().at(path));
    }

    @Test
    void showsEachInputOnceInFull() {
        assertThat(explain("a: 2 cm\nb: $(2 * ${a})\nc: $(${b} + ${a})\nd: $(${b} + ${c})", "d")
                        .toText())
                .isEqualTo("""
                /d = 10 centimeter  from $(${b} + ${c})  (<text>:4)
                ├─ /b = 4 centimeter  from $(2 * ${a})  (<text>:2)
                │  └─ /a = 2 centimeter  (<text>:1)
                └─ /c = 6 centimeter  from $(${b} + ${a})  (<text>:3)
                   ├─ /b = 4 centimeter  (see above)
                   └─ /a = 2 centimeter  (<text>:1)
                """);
    }

    @Test
    void quotesTextInAGraph() {
        assertThat(explain("a: x\"\\\nb: $(len(${a}))", "b").toDot()).isEqualTo("""
                digraph explanation {
                  node [shape=box];
                  n0 [label="/b = 3\\nfrom $(len(${a}))\\n(<text>:2)"];
                  n1 -> n0;
                  n1 [label="/a = 'x\\"\\\\'\\n(<text>:1)"];
                }
                """);
    }

    @Test
    void aLongChainUsesNoStack() {
        String chain = IntStream.range(0, 10_000)
                .mapToObj(i -> "k" + (i + 1) + ": $(${k" + i + "} + 1)\n")
                .collect(Collectors.joining());
        assertThat(explain("k0: 0\n" + chain, "k10000").toText()).hasLineCount(10_001);
    }
}
