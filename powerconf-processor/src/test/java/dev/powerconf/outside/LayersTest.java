package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers and words whose meaning depends on the type that reads them. */
class LayersTest {
    private final Configs files;
    private final List<Problem> warnings = new ArrayList<>();

    LayersTest(@TempDir Path folder) {
        files = new Configs(folder);
    }

    @ConfigNode
    sealed interface Method {
        @ConfigNode(strict = true)
        record Euler(
                @Default("0.5") double tol, @Default("1") int step) implements Method {}

        @ConfigNode(strict = true)
        record Dopri(
                @Default("1e-6") double tol, @Default("9") int steps) implements Method {}
    }

    @ConfigNode
    record Study(Method method) {}

    @ConfigNode
    record Restart(
            Optional<String> label,
            Optional<Path> from,
            @Default("out") Path to,
            @Default("a") String limiter) {}

    private <T> List<T> bind(Class<T> type, String yaml) {
        return Powerconf.loader()
                .onWarning(warnings::add)
                .bind(type, files.write("config.yml", yaml.replace("\\n", "\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: {type: euler, tol: 0.1}\n---\nmethod: {type: dopri}",
                "'@include': base.yml\nmethod: {type: dopri}",
                "'@include': base.yml\n---\nmethod: {type: {'@batch': [dopri, euler]}}",
                "e: &e {type: euler, tol: 0.1}\nmethod: {<<: *e, type: dopri}"
            })
    void aSubtypeThatInheritsAValueDrawsAWarning(String yaml) {
        files.write("base.yml", "method: {type: euler, tol: 0.1}");
        assertThat(bind(Study.class, yaml)).startsWith(new Study(new Method.Dopri(0.1, 9)));
        assertThat(warnings).singleElement().asString().contains("Dopri", "'tol'", "Euler", "!override");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            method: {type: euler, tol: 0.1}\\n---\\nmethod: !override {type: dopri} => 1e-6
            method: {type: euler, tol: 0.1}\\n---\\nmethod: {type: dopri, tol: !reset } => 1e-6
            method: {type: euler, tol: 0.1}\\n---\\nmethod: {type: dopri, tol: 0.1} => 0.1
            method: {type: euler, step: 2}\\n---\\nmethod: {type: dopri} => 1e-6
            method: {type: Dopri, tol: 0.1}\\n---\\nmethod: {type: dopri} => 0.1
            method: {tol: 0.1}\\n---\\nmethod: {type: dopri} => 0.1
            '@include': base.yml\\nmethod: {type: dopri, tol: 0.2}\\n---\\nmethod: {type: dopri} => 0.2
            """)
    void aSubtypeWithItsOwnValuesDrawsNone(String yaml, double tol) {
        files.write("base.yml", "method: {type: euler, tol: 0.1}");
        assertThat(bind(Study.class, yaml)).containsExactly(new Study(new Method.Dopri(tol, 9)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aStrictSubtypeStillRefusesOtherKeys() {
        assertThat(files.problem(Study.class, "method: {type: euler, order: 2}\n---\nmethod: {type: dopri}"))
                .contains("unknown key 'order'");
        assertThat(files.problem(Study.class, "method: {type: euler}\n---\nmethod: {type: dopri, step: 2}"))
                .contains("unknown key 'step'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"label: None", "from: None", "to: None", "from: none"})
    void pythonsNoneDrawsAWarningWhereNothingMayBeMeant(String yaml) {
        bind(Restart.class, yaml);
        assertThat(warnings).singleElement().asString().contains("config.yml:1", "write null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"label: 'None'", "label: none", "limiter: None", "from: null"})
    void aLabelCalledNoneDrawsNone(String yaml) {
        bind(Restart.class, yaml);
        assertThat(warnings).isEmpty();
    }

    @Test
    void noneForANumberIsRefusedWithTheRightWord() {
        assertThat(files.problem(Study.class, "method: {type: euler, tol: None}"))
                .contains("write null");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "layer-defaults.yml",
                "/dev/powerconf/outside/layer-defaults.yml",
                "dev/powerconf/outside/layer-defaults.yml"
            })
    void aCaseOnDiskBuildsOnAResourceOfItsType(String name) {
        assertThat(bind(Study.class, "'@include': {resource: " + name + "}\nmethod: {steps: 3}"))
                .containsExactly(new Study(new Method.Dopri(0.25, 3)));
        assertThat(warnings).isEmpty();
    }
}
