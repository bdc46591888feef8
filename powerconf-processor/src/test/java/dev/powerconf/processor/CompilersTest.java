package dev.powerconf.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds a library and a program that uses it with real compilers, and runs the program. */
class CompilersTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String RUNTIME = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
            .filter(
                    entry -> entry.matches(
                            ".*(powerconf-(runtime|annotations)|snakeyaml-2|jackson-core|hipparchus-core|commons-(csv|io|codec)|jgrapht|jheaps|apfloat|indriya|unit-api|uom-lib|jakarta.inject|jspecify).*"))
            .collect(Collectors.joining(File.pathSeparator));

    @TempDir
    Path folder;

    @BeforeEach
    void writeSources() throws IOException {
        write(
                "lib/lib/Axis.java",
                "package lib; import dev.powerconf.annotation.*;"
                        + " @ConfigNode public record Axis(@Unit(\"mm\") @Key(\"to\") double max, @Default(\"low\") Level level) { public enum Level { @Key(\"low\") L } }");
        write("lib/module-info.java", "module lib { requires transitive dev.powerconf; exports lib; }");
        write("app/app/Grid.java", """
            package app;
            import dev.powerconf.Powerconf;
            import dev.powerconf.annotation.*;
            @ConfigNode(verify = "config.yml")
            public record Grid(lib.Axis x, javax.measure.Quantity<javax.measure.quantity.Length> size, Kind kind) {
                @ConfigNode sealed interface Kind {}
                @ConfigNode record Flat() implements Kind {}
                public static void main(String[] arguments) {
                    System.out.print(Powerconf.bindOne(new Grid_Binder(), java.nio.file.Path.of("config.yml")));
                }
            }
            """);
        write("app/module-info.java", "module app { requires dev.powerconf; requires lib; }");
        write("config.yml", "size: ${x/to}\nx: {to: 2 cm}\nkind: {type: flat}");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private static Path jdk(String version) throws IOException {
        if (version.equals("this")) {
            return Path.of(System.getProperty("java.home"));
        }
        String named = System.getenv("JAVA25_HOME");
        assumeTrue(named != null, "set JAVA25_HOME to test with JDK 25");
        return Path.of(named);
    }

    private String run(int status, Path jdk, String tool, List<String> first, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                jdk.resolve("bin").resolve(tool).toString(),
                (tool.equals("javac") ? "-J" : "") + "-XX:TieredStopAtLevel=1"));
        command.addAll(first);
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor() == 0).as(output).isEqualTo(status == 0);
        return output;
    }

    private static String path(String... entries) {
        return String.join(File.pathSeparator, entries);
    }

    @ParameterizedTest
    @CsvSource({"this, -cp", "this, --module-path", "25, -cp", "25, --module-path"})
    void javac(String version, String pathOption) throws Exception {
        Path jdk = jdk(version);
        boolean modular = !pathOption.equals("-cp");
        List<String> strict = List.of(
                "-Xlint:all,-path",
                "-Werror",
                "-processorpath",
                CLASS_PATH,
                "-processor",
                ConfigNodeProcessor.class.getName(),
                "-Apowerconf.configDir=.");
        Function<String, List<String>> options = module -> Stream.concat(
                        strict.stream(), modular ? Stream.of(module + "/module-info.java") : Stream.empty())
                .toList();
        run(0, jdk, "javac", options.apply("lib"), pathOption, RUNTIME, "-d", "out/lib", "lib/lib/Axis.java");
        run(
                0,
                jdk,
                "javac",
                options.apply("app"),
                pathOption,
                path(RUNTIME, "out/lib"),
                "-d",
                "out/app",
                "app/app/Grid.java");
        assertThat(run(
                        0,
                        jdk,
                        "java",
                        List.of(pathOption, path(RUNTIME, "out/lib", "out/app")),
                        modular ? "--module=app/app.Grid" : "app.Grid"))
                .isEqualTo("Grid[x=Axis[max=20.0, level=L], size=2 cm, kind=Flat[]]");

        // The unit of the compiled record must still be known.
        write("config.yml", "size: 1 m\nx: {to: 2 s}\nkind: {type: flat}");
        assertThat(run(
                        1,
                        jdk,
                        "javac",
                        options.apply("app"),
                        pathOption,
                        path(RUNTIME, "out/lib"),
                        "-d",
                        "out/bad",
                        "app/app/Grid.java"))
                .contains("config.yml:2:9: error: /x/to: expected a length (mm)");
    }

    @Test
    void ecj() throws Exception {
        Path jdk = jdk("this");
        List<String> ecj = List.of(
                "-cp",
                CLASS_PATH,
                "org.eclipse.jdt.internal.compiler.batch.Main",
                "-17",
                "-failOnWarning",
                "-processor",
                ConfigNodeProcessor.class.getName(),
                "-Apowerconf.configDir=.");
        run(0, jdk, "java", ecj, "-cp", RUNTIME, "-d", "out/lib", "lib/lib/Axis.java");
        run(0, jdk, "java", ecj, "-cp", path(RUNTIME, "out/lib"), "-d", "out/app", "app/app/Grid.java");
        assertThat(run(0, jdk, "java", List.of("-cp", path(RUNTIME, "out/lib", "out/app")), "app.Grid"))
                .isEqualTo("Grid[x=Axis[max=20.0, level=L], size=2 cm, kind=Flat[]]");
        write("config.yml", "size: 1 m\nx: {to: 2 s}\nkind: {type: flat}");
        assertThat(run(1, jdk, "java", ecj, "-cp", path(RUNTIME, "out/lib"), "-d", "out/bad", "app/app/Grid.java"))
                .contains("/x/to: expected a length (mm)");
    }

    @Test
    void aLibraryBuiltWithoutTheProcessorIsNamed() throws Exception {
        run(0, jdk("this"), "javac", List.of("-proc:none"), "-cp", RUNTIME, "-d", "out/lib", "lib/lib/Axis.java");
        assertThat(run(
                        1,
                        jdk("this"),
                        "javac",
                        List.of("-processorpath", CLASS_PATH),
                        "-cp",
                        path(RUNTIME, "out/lib"),
                        "-d",
                        "out/app",
                        "app/app/Grid.java"))
                .contains("lib.Axis was compiled without the powerconf processor");
    }
}
