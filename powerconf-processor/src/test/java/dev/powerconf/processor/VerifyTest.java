package dev.powerconf.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
    private static final String COMPONENTS =
            "(@Unit(\"m\") @Bounds(above = \"0\") double size, @Default(\"1\") @Bounds(max = \"50\") int count,"
                    + " Optional<Thread.State> state, @Unit(\"Hz\") @Default(\"[]\") Set<Double> rates) {}";

    /** The same record as the one that the tests compile. */
    @ConfigNode
    record Model(
            @Unit("m") @Bounds(above = "0") double size,
            @Default("1") @Bounds(max = "50") int count,
            Optional<Thread.State> state,
            @Unit("Hz") @Default("[]") Set<Double> rates) {}

    @TempDir
    Path folder;

    private Compilation verify(String yaml, String... options) throws IOException {
        Files.writeString(folder.resolve("config.yml"), yaml);
        return Build.of(
                Build.source("\n@ConfigNode(verify = \"config.yml\") record Model" + COMPONENTS),
                Stream.concat(Stream.of("-Apowerconf.configDir=" + folder), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Their keys are quoted, so that one that nothing uses draws no warning. */
    private static String axes(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "'p" + i + "': {'@batch': [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]}\n")
                .collect(Collectors.joining());
    }

    @Test
    void anIncludeMayBeAResourceOrAbsent() throws IOException {
        String layers =
                "'@include': [{resource: dev/powerconf/outside/layer-defaults.yml}, {resource: none.yml, optional: %s}]\nsize: $(Q('1 m') * ${method/tol})";
        assertThat(verify(layers.formatted(true))).succeededWithoutWarnings();
        assertThat(verify(layers.formatted(false))).hadErrorContaining("no such resource");
    }

    @Test
    void aNoteNamesOnlyRecordsWithAConstructorOfTheirOwn() throws IOException {
        assertThat(verify("size: 1 um")).succeededWithoutWarnings();
        assertThat(verify("size: 1 um")).hadNoteCount(0);
        assertThat(verifyType("", """
            record Model(Optional<A> a, Optional<B> b, Optional<C> c) {
                @ConfigNode record A(int n) { A {} }
                @ConfigNode record B(int n) { B() { this(1); } }
                @ConfigNode record C(int n) { C(int n) { this.n = n; } }
            }""", "x: 1"))
                .hadNoteContaining("rules in the constructor of A, C cannot run in the compiler");
    }

    @Test
    void aDipFileThatBreaksItsOwnConditionFailsTheBuild() throws IOException {
        String dip = "size float = 2 um\n  !condition (\"{?} < 1 mm\")\n";
        assertThat(verifyFile("model.dip", dip, COMPONENTS)).succeededWithoutWarnings();
        assertThat(verifyFile("model.dip", dip + "size = 3 mm\n", COMPONENTS))
                .hadErrorContainingMatch("model.dip:3:8.*/size.*breaks the condition");
    }

    @ParameterizedTest
    @ValueSource(strings = {"samples: 64", "method: saltelli, samples: 16", "method: lhs, samples: 2000000000"})
    void aDrawThatDoesNotFitItsComponentFailsTheBuild(String settings) throws IOException {
        String design = "'@design': {" + settings + "}\n";
        String cap = "-Apowerconf.verifyCap=500";
        String size = "size: $(sample.lognormal('1 um', 2))\n";
        assertThat(verify(design + size + "count: $(sample.integer(1, 50))", cap))
                .succeededWithoutWarnings();
        assertThat(verify(design + "size: $(sample.uniform('1 s', '2 s'))", cap))
                .hadErrorContainingMatch("config.yml:2:7.*/size: expected a length.*a time");
        assertThat(verify(design + "size: {'@batch': [1 m, '$(sample.uniform(1, 2))']}", cap))
                .hadErrorContainingMatch("config.yml:2:.*/size: expected a length");
        assertThat(verify(design + size + "count: $(sample.uniform(1, 2))", cap))
                .hadErrorContainingMatch("config.yml:3:8.*whole number");
        assertThat(verify(design + "size: $(sample.normal('1 um', '1 um'))", cap))
                .hadErrorContainingMatch("config.yml:2:7.*above 0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        size: 1 um~depth: 10um => 10 um
        size: 1 um~order: {'@batch': [1, 2]} => repeats the same record
        size: 1 um~a: 30 deg~b: $(${a} + 90) => 90 deg
        """)
    void aSlipIsACompilerWarning(String yaml, String words) throws IOException {
        assertThat(verify(yaml.replace('~', '\n'))).hadWarningContaining(words);
        assertThat(verify("size: 10um")).succeededWithoutWarnings();
    }

    @Test
    void aCellOfATableIsNamed() throws IOException {
        String type =
                "record Model(java.util.List<Model.Layer> layers) { @ConfigNode record Layer(String name, @Unit(\"m\") @Bounds(above = \"0 m\") double depth) {} }";
        String yaml = "layers: {'@include': layers.csv}";
        Files.writeString(folder.resolve("layers.csv"), "name,depth [um]\nlens,200\nretina,10\n");
        assertThat(verifyType("", type, yaml)).succeededWithoutWarnings();
        Files.writeString(folder.resolve("layers.csv"), "name,depth [um]\nlens,200\nretina,-10\n");
        assertThat(verifyType("", type, yaml)).hadErrorContainingMatch("layers.csv:3:8.*/layers/1/depth.*-10");
    }

    @Test
    void interpolateIsCheckedUnlessItIsTheProgramsOwn() throws IOException {
        String type = "record Model(double x) {}";
        assertThat(verifyType("", type, "x: $(interpolate(3, [1, 2], [1, 2]))"))
                .hadErrorContaining("outside the table");
        Files.writeString(folder.resolve("config.yml"), "x: $(interpolate(1, 2, 0.5))");
        // Without -Werror, since a function that the build does not know is a warning.
        Compilation own = Compiler.javac()
                .withProcessors(new ConfigNodeProcessor())
                .withOptions("-Apowerconf.configDir=" + folder)
                .compile(Build.source("@ConfigNode(verify = \"config.yml\") " + type));
        assertThat(own).succeeded();
        assertThat(own).hadWarningContaining("interpolate");
    }

    private Compilation verifyFile(String name, String text, String components) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return Build.of(
                Build.source("@ConfigNode(verify = \"" + name + "\") record Model" + components),
                "-Apowerconf.configDir=" + folder);
    }

    private Compilation verifyType(String attributes, String type, String yaml) throws IOException {
        Files.writeString(folder.resolve("config.yml"), yaml);
        return Build.of(
                Build.source("@ConfigNode(verify = \"config.yml\"" + attributes + ") " + type),
                "-Apowerconf.configDir=" + folder);
    }

    @Test
    void whereFunctionsAreListedAnUnknownOneFailsTheBuild() throws IOException {
        String type = "record Model(double x, int n) { public static double mine(double x) { return x; } }";
        assertThat(verifyType(", functions = {}", type, "n: 1\nx: $(sqrt(4))"))
                .hadErrorContaining("config.yml:2:6: error: /x: unknown function 'sqrt'; did you mean math.sqrt?");
        assertThat(verifyType(", functions = Model.class", type, "n: 1\nx: $(mien(4))"))
                .hadErrorContaining("unknown function 'mien'");
        Compilation good = verifyType(", functions = Model.class", type, "n: 1\nx: $(mine(4))");
        assertThat(good).succeededWithoutWarnings();
        assertThat(good).hadNoteContaining("the compiler cannot run mine");
        assertThat(verifyType(", functions = Model.class", type, "n: 1.5\nx: $(mine(4))"))
                .hadErrorContaining("expected a whole number");
    }

    @Test
    void oneBadInstanceFailsTheBuildWithItsLine() throws IOException {
        Compilation build = verify("count: {'@batch': [1, 2]}\nsize: {'@batch': [1 um, 2 ms]}");
        assertThat(build).hadErrorCount(1);
        assertThat(build).hadErrorContaining("config.yml:2:25: error: /size: expected a length (m), got 2 ms, a time");
        assertThat(build).hadErrorContaining("2 | size: {'@batch': [1 um, 2 ms]}");
        assertThat(build).hadErrorContaining("in 2 of 4 instances, first #1: /size = 2 ms");
        Assertions.assertThat(build.errors().get(0).getLineNumber()).isEqualTo(2);
    }

    @Test
    void aTrillionInstancesAreCheckedByTheAxesOfEachValue() throws IOException {
        assertThat(verify(axes(12) + "size: 1 um\ncount: $(${p0} + ${p11})")).succeeded();
        assertThat(verify(axes(12) + "size: 1 um\ncount: $(51 if ${p0} == 9 and ${p11} == 7 else 1)"))
                .hadErrorContaining("in instance #900000000007: /p0 = 9, /p11 = 7");
        assertThat(verify(axes(12) + "size: 1 um\ncount: $(51*${p0})\n'@where': $(${p0} == 0)"))
                .succeeded();
        assertThat(verify(axes(12) + "size: 1 um\nrates: ['$(${/p0} + 9) Hz', '$(${/p5}) Hz']"))
                .hadErrorContaining("repeats item 0");
    }

    @Test
    void pastTheCapANoteSaysWhatIsLeft() throws IOException {
        Compilation build =
                verify(axes(4) + "size: 1 um\ncount: $(${p0} + ${p1} + ${p2} + ${p3})", "-Apowerconf.verifyCap=500");
        assertThat(build).succeeded();
        assertThat(build)
                .hadNoteContaining(
                        "has 10000 instances; within the cap of 500 (-Apowerconf.verifyCap), these were not checked in every combination: /count");
    }

    @Test
    void anExtensionFunctionLeavesTheRestChecked() throws IOException {
        assertThat(verify("size: $(mine(1))"))
                .hadWarningContaining("calls mine (near min), which the build does not know");
        assertThat(verify("size: $(sqrt(4)) m")).hadWarningContaining("calls sqrt (near math.sqrt)");
        Files.writeString(folder.resolve("config.yml"), "size: 1 m\n'@where': $(mine(1))");
        assertThat(Compiler.javac()
                        .withProcessors(new ConfigNodeProcessor())
                        .withOptions("-Apowerconf.configDir=" + folder)
                        .compile(Build.source("@ConfigNode(verify = \"config.yml\") record Model" + COMPONENTS)))
                .succeeded();
        assertThat(verify("size: $(mine(1))\ncount: 2.5")).hadErrorContaining("expected a whole number");
    }

    @Test
    void theBuildAndTheRuntimeAgree() throws IOException {
        List<List<String>> lines = List.of(
                List.of(
                        "size: 1 um",
                        "size: 2cm",
                        "Size: $(${count}) mm",
                        "size: {'@batch': [1 m, 1 ft]}",
                        "size: 3 nm",
                        "size: 4 pc",
                        "size: {'@batch': [1 m, 0 m]}",
                        "size: 1 s",
                        "sise: 1 m",
                        ""),
                List.of(
                        "count: 3",
                        "count: 4.0",
                        "count: {'@batch': '$(range(51))'}",
                        "count: 2",
                        "count: null",
                        "count: 5e1",
                        "count: {'@batch': [1, 51]}",
                        "count: $(1/0)",
                        "cuont: 1"),
                List.of("", "state: new", "state: timed waiting", "state: ~", "helper: [1]", "state: old"),
                List.of(
                        "",
                        "rates: '[1, 2] kHz'",
                        "rates: [60 rpm]",
                        "'@assert': $(1 < 2)",
                        "rates: [60 rpm, 1 Hz]",
                        "rates: [1 rad/s]"));
        Random random = new Random(20261221);
        int accepted = 0;
        for (int i = 0; i < 60; i++) {
            String yaml = lines.stream()
                    .map(options -> options.get(random.nextInt(options.size())))
                    .collect(Collectors.joining("\n"));
            Compilation build = verify(yaml);
            List<Problem> problems = List.of();
            try {
                Powerconf.bind(Model.class, folder.resolve("config.yml"));
                accepted++;
            } catch (ConfigException e) {
                problems = e.problems();
            }
            Assertions.assertThat(build.errors()).as(yaml).hasSameSizeAs(problems);
            problems.forEach(problem -> assertThat(build)
                    .hadErrorContaining(problem.toString().lines().findFirst().orElseThrow()));
        }
        Assertions.assertThat(accepted).isBetween(5, 55);
    }
}
