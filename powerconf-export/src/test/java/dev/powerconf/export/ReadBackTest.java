package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** One config with awkward text and a 2×3 matrix gives the same values to a reader of every format. */
class ReadBackTest {
    private static final String TEXT =
            "say \"hi\" it's \\ \\n $(touch pwned) `id` $HOME */ /* ??/ %s ! & # µm 😀 \t\u00a01 end\\";
    private static final String LINES = "one\ntwo\r\n\u202ethree\n";

    @TempDir
    Path folder;

    private Toolchain tools;

    @BeforeEach
    void copyReaders() throws IOException {
        tools = new Toolchain(folder);
        for (String name : List.of(
                "config.yml", "reader.c", "reader.rs", "reader.sh", "module.f90", "namelist.f90", "print.inc")) {
            try (InputStream in = getClass().getResourceAsStream("/readback/" + name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
    }

    private Path export(Loader loader, Exporter exporter, String name) {
        return Output.to(folder.resolve(name))
                .write(loader.load(folder.resolve("config.yml")), exporter)
                .files()
                .get(0);
    }

    private Path export(Exporter exporter, String name) {
        return export(Powerconf.loader(), exporter, name);
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    private void assertValues(String printed, String lines) {
        List<String> values = printed.lines()
                .map(line -> line.strip().toLowerCase(Locale.ROOT))
                .toList();
        assertThat(values.subList(0, 10))
                .containsExactly(
                        hex(TEXT),
                        hex(lines),
                        "",
                        hex("a"),
                        hex("b c'"),
                        hex("µ"),
                        "40",
                        "9007199254740993",
                        "-9223372036854775808",
                        "true");
        assertThat(values.subList(10, 18).stream().map(Double::valueOf))
                .containsExactly(0.5, 2.0, 1.0 / 3, 2e23, Double.MIN_VALUE, Double.MAX_VALUE, -1e-5, 7.0);
        assertThat(String.join(" ", values.subList(18, values.size())))
                .isEqualTo("1 2 3 4 5 6 1 2 3 4 5 6 7 8 9 10 11 12");
        assertThat(folder.resolve("pwned")).doesNotExist();
    }

    private void assertValues(JsonNode root) {
        StringBuilder printed = new StringBuilder();
        for (String path :
                "text paragraph empty labels grid/n big least fast grid/step/value grid/width/value doubles matrix cube"
                        .split(" ")) {
            print(root.at("/" + path), printed);
        }
        assertValues(printed.toString(), LINES);
        assertThat(root.at("/grid/step/unit").asText()).isEqualTo("millimeter");
        assertThat(root.at("/matrix/1/0").isInt()).isTrue();
    }

    private static void print(JsonNode node, StringBuilder printed) {
        if (node.isArray()) {
            node.forEach(item -> print(item, printed));
        } else {
            printed.append(node.isTextual() ? hex(node.asText()) : node.asText())
                    .append('\n');
        }
    }

    @Test
    void yaml() throws IOException {
        Object read =
                new Yaml().load(Files.readString(export(Exporter.of(Format.YAML).splitQuantities(), "exported.yml")));
        assertValues(new ObjectMapper().valueToTree(read));
    }

    @Test
    void json() throws IOException {
        assertValues(new ObjectMapper()
                .readTree(export(Exporter.of(Format.JSON).splitQuantities(), "exported.json")
                        .toFile()));
    }

    @Test
    void toml() throws IOException {
        assertValues(new TomlMapper()
                .readTree(export(Exporter.of(Format.TOML).splitQuantities(), "exported.toml")
                        .toFile()));
    }

    @Test
    void csvAsPythonReadsIt() throws Exception {
        Loader loader = Powerconf.loader()
                .set("+/rows", "[{text: '${/text}', x: '${/grid/step}'}, {text: '${/paragraph}', x: 2 cm}]");
        export(loader, Exporter.of(Format.CSV).node("rows"), "exported.csv");
        String script = "import csv\nfor row in csv.DictReader(open('exported.csv', newline='', encoding='utf-8')):\n"
                + "    print(row['text'].encode().hex(), row['x [mm]'])";
        assertThat(tools.run("python3", "-c", script).lines())
                .containsExactly(hex("'" + TEXT.replace("'", "''") + "'") + " 0.5", hex("'" + LINES + "'") + " 20.0");
    }

    @Test
    void c() throws Exception {
        export(Exporter.of(Format.C), "exported.h");
        assertValues(tools.compileAndRun("gcc -std=c99 -pedantic -Wall -Wextra -Werror reader.c"), LINES);
    }

    @Test
    void cMacros() throws Exception {
        Path header = export(Exporter.of(Format.C).define("grid").define("text").define("least"), "exported.h");
        assertThat(header).content().contains("#define GRID_N 40\n", "#define GRID_STEP 0.5 // millimeter\n");
        assertValues(tools.compileAndRun("gcc -std=c99 -pedantic -Wall -Wextra -Werror reader.c"), LINES);
    }

    @Test
    void cpp() throws Exception {
        export(Exporter.of(Format.CPP), "exported.h");
        assertValues(tools.compileAndRun("g++ -std=c++11 -pedantic -Wall -Wextra -Werror -x c++ reader.c"), LINES);
    }

    @Test
    void fortranModule() throws Exception {
        export(Exporter.of(Format.FORTRAN), "exported.f90");
        assertValues(tools.compileAndRun("gfortran -std=f2008 -Wall -Werror exported.f90 module.f90"), LINES);
    }

    @Test
    void namelistWhichHoldsNoLineBreak() throws Exception {
        export(Powerconf.loader().set("/paragraph", "one line"), Exporter.of(Format.NAMELIST), "exported.nml");
        assertValues(tools.compileAndRun("gfortran namelist.f90"), "one line");
    }

    @Test
    void rust() throws Exception {
        export(Exporter.of(Format.RUST), "exported.rs");
        assertValues(tools.compileAndRun("rustc -D warnings reader.rs"), LINES);
    }

    @Test
    void bash() throws Exception {
        export(Exporter.of(Format.BASH), "exported.sh");
        assertValues(tools.run("bash", "reader.sh"), LINES);
    }

    @Test
    void infinitiesCompile() throws Exception {
        Sweep sweep = Powerconf.loader().loadText("x: [.inf, -.inf, .nan]");
        Files.writeString(
                folder.resolve("a.c"),
                Exporter.of(Format.C).render(sweep.get(0))
                        + "int main(void) { return !(X[0] > 1e308 && X[1] < -1e308 && isnan(X[2])); }\n");
        Files.writeString(
                folder.resolve("a.f90"),
                Exporter.of(Format.FORTRAN).render(sweep.get(0))
                        + "use config\nprint '(3l1)', x(1) > huge(x), x(2) < -huge(x), isnan(x(3))\nend\n");
        Files.writeString(
                folder.resolve("a.rs"),
                Exporter.of(Format.RUST).render(sweep.get(0)) + "fn main() { print!(\"{:?}\", X); }\n");
        assertThat(tools.compileAndRun("gcc a.c")).isEmpty();
        assertThat(tools.compileAndRun("gfortran a.f90")).isEqualTo("TTT\n");
        assertThat(tools.compileAndRun("rustc a.rs")).isEqualTo("[inf, -inf, NaN]");
    }

    @Test
    void longFortranValuesStayWithinTheLine() throws Exception {
        Sweep sweep = Powerconf.loader()
                .loadText("x: $([i / 2 for i in range(1000)])\n" + "k".repeat(63) + ": $(\"'\" * 500)");
        Files.writeString(
                folder.resolve("a.f90"),
                Exporter.of(Format.FORTRAN).render(sweep.get(0)) + "use config\nprint '(i0)', nint(sum(x)), len("
                        + "k".repeat(63) + ")\nend\n");
        assertThat(tools.compileAndRun("gfortran -std=f2008 a.f90")).isEqualTo("249750\n500\n");
    }
}
