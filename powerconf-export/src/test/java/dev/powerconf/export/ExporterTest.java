package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExporterTest {
    private static String render(Exporter exporter, String yaml) {
        return exporter.render(Powerconf.loader().loadText(yaml).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c        | {a: {b: 1}, a_b: 2}               | this and /a/b (<text>:1:9) are both named A_B
            fortran  | {T: 1, t: 2}                      | are both named t
            c        | {eof: 1}                          | EOF, which is reserved
            bash     | {path: x}                         | PATH, which is reserved
            bash     | {lc: {all: x}}                    | LC_ALL, which is reserved
            fortran  | {reshape: 1}                      | is reserved
            fortran  | {config: 1}                       | the name of the module
            rust     | {2d: 1}                           | '2d' is no name in Rust
            c        | {λ: 1}                            | is no name in C
            c        | {a: null}                         | no constant for null
            toml     | {a: null}                         | TOML has no null
            json     | {a: .inf}                         | JSON has no inf
            toml     | {a: 9223372036854775808}          | more than 64 bits
            c        | {a: [3000000000, 9223372036854775808]} | more than 64 bits
            c        | {a: [0.5, 9007199254740993]}      | would lose digits
            c        | {a: [[1, 2], [3]]}                | rows of an array must be alike
            c        | {a: [1, [3]]}                     | rows of an array must be alike
            rust     | {a: [1, x]}                       | has one type
            cpp      | {a: []}                           | empty list
            fortran  | {a: [1 mm, 2 cm]}                 | an array has one unit
            bash     | {a: [1 mm, 2]}                    | an array has one unit
            bash     | {a: "x\\0y"}                      | zero character
            c        | {a: "x\\0y"}                      | zero character
            namelist | {a: "x\\ny"}                      | line break
            fortran  | {a: ["x ", y]}                    | would be lost
            """)
    void refusesWhatTheTargetCannotHold(String format, String yaml, String message) {
        assertThatThrownBy(() -> render(Exporter.of(Format.named(format)), yaml))
                .isInstanceOf(ConfigException.class)
                .hasMessageStartingWith("<text>:1:")
                .hasMessageContaining(message);
    }

    @Test
    void reportsEveryBadKeyAtOnce() {
        ConfigException refusal =
                catchThrowableOfType(ConfigException.class, () -> render(Exporter.of(Format.C), "a: null\nb: []"));
        assertThat(refusal.problems()).extracting(Problem::path).containsExactly("/a", "/b");
    }

    @Test
    void flattensMappingsAndListsOfThem() {
        assertThat(render(Exporter.of(Format.C).name("ROD_H"), "layers: [{d: 1 mm}, {d: 2.5 cm}]\nout-file: x"))
                .isEqualTo("""
                // Written by powerconf. Edit the config, not this file.
                #ifndef ROD_H
                #define ROD_H

                static const double LAYERS_0_D = 1.0; // millimeter
                static const double LAYERS_1_D = 2.5; // centimeter
                static const char *const OUT_FILE = "x";

                #endif
                """);
    }

    @Test
    void headersWithOtherValuesHaveOtherGuards() {
        Function<String, String> guard =
                yaml -> render(Exporter.of(Format.C), yaml).lines().toList().get(1);
        assertThat(guard.apply("a: 1")).startsWith("#ifndef").isNotEqualTo(guard.apply("a: 2"));
    }

    @Test
    void keepsNamesOnRequest() {
        assertThat(render(Exporter.of(Format.BASH).keepNames(), "path: x\nT: {max: 1}"))
                .endsWith("path='x'\nT_max=1\n");
        assertThatThrownBy(() -> render(Exporter.of(Format.CPP).keepNames(), "class: 1"))
                .hasMessageContaining("reserved");
        assertThatThrownBy(() -> render(Exporter.of(Format.C).keepNames(), "a-b: 1"))
                .hasMessageContaining("no name in C");
    }

    @Test
    void selectsFromTheNode() {
        Exporter exporter = Exporter.of(Format.YAML).node("grid").select("*/n").select("res");
        assertThat(render(exporter, "grid: {x: {n: 1, m: 2}, res: [1], z: {m: 3}}\nn: 4"))
                .isEqualTo("x:\n  n: 1\nres:\n  - 1\n");
    }

    @Test
    void aSelectedItemKeepsItsIndex() {
        assertThat(render(Exporter.of(Format.YAML).select("a/1"), "a: [5, 6]")).isEqualTo("a:\n  \"1\": 6\n");
        assertThat(render(Exporter.of(Format.BASH).select("a/1"), "a: [5, 6]")).endsWith("\nA_1=6\n");
    }

    @Test
    void aPatternMustMatch() {
        assertThatThrownBy(() -> render(Exporter.of(Format.YAML).select("gird/*"), "grid: {n: 1}"))
                .hasMessageContaining("nothing here matches 'gird/*'; the keys are grid");
    }

    @Test
    void writesALeaf() {
        assertThat(render(Exporter.of(Format.JSON).node("a/w"), "a: {w: 2 cm}")).isEqualTo("\"2 centimeter\"\n");
        assertThat(render(Exporter.of(Format.TOML).node("a/w"), "a: {w: 2}")).isEqualTo("w = 2\n");
        assertThat(render(Exporter.of(Format.RUST).node("a/w"), "a: {w: 2}")).endsWith("pub const W: i64 = 2;\n");
    }

    @Test
    void anEmptyKeyStaysEmpty() {
        String yaml = "{'': 1, value: 2}";
        assertThat(render(Exporter.of(Format.JSON), yaml)).isEqualTo("{\n  \"\": 1,\n  \"value\": 2\n}\n");
        assertThat(render(Exporter.of(Format.TOML), yaml)).isEqualTo("'' = 1\nvalue = 2\n");
        assertThat(render(Exporter.of(Format.TOML), "[1]")).isEqualTo("value = [1]\n");
        assertThatThrownBy(() -> render(Exporter.of(Format.C), yaml)).hasMessageContaining("'' is no name in C");
    }

    @Test
    void splitsAQuantityWithoutANumerator() {
        assertThat(render(Exporter.of(Format.YAML).splitQuantities(), "mu: 1e-6 1/cm"))
                .isEqualTo("mu:\n  value: 1.0e-06\n  unit: \"1 / centimeter\"\n");
    }

    @Test
    void yamlKeysReadBackAsText() {
        String yaml = "{'on': 1, '1.0': 2, 'a: b': 3, '': {}, \"x\\n\": [[], {y: 1}]}";
        assertThat(Powerconf.loader()
                        .loadText(render(Exporter.of(Format.YAML), yaml))
                        .get(0)
                        .tree())
                .isEqualTo(Powerconf.loader().loadText(yaml).get(0).tree());
    }

    @Test
    void findsFormatsByNameAndExtension() {
        assertThat(Format.named("YML")).isEqualTo(Format.YAML);
        assertThat(Format.forFile(Path.of("a/params.F90"))).isEqualTo(Format.FORTRAN);
        assertThat(Format.forFile(Path.of("out.d"))).isEqualTo(Format.YAML);
        assertThatThrownBy(() -> Format.named("jsno")).hasMessageContaining("did you mean json?");
    }

    @Test
    void refusesASettingThatWouldBeIgnored() {
        assertThatThrownBy(() -> Exporter.of(Format.RUST).define("a")).hasMessageContaining("is for c, cpp");
        assertThatThrownBy(() -> Exporter.of(Format.C).name("a b")).hasMessageContaining("cannot use 'a b'");
    }
}
