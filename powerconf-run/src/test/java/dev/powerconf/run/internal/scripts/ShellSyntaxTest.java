package dev.powerconf.run.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellSyntaxTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "for x in a; do ls; done",
                "echo done if",
                "cat <<E\nif\nE",
                "x=$(ls) y=$((1 << 2))",
                "ls 2>&1 &",
                "echo '(' \"'\" # (",
                "f() { ls; }",
                "case a in a) ls;; esac"
            })
    void theEndOfAStatementIsFound(String text) {
        assertThat(ShellSyntax.isComplete(text + "\n")).isTrue();
    }
}
