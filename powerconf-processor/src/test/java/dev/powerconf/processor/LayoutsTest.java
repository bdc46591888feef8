package dev.powerconf.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs javac on projects as Maven and Gradle lay them out. */
class LayoutsTest {
    @TempDir
    Path project;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    /** Returns what the compiler says, with paths from the project. */
    private String javac(String output, List<String> classPath, String... arguments) throws IOException {
        String path = Stream.concat(
                        classPath.stream().map(entry -> project.resolve(entry).toString()),
                        Stream.of(System.getProperty("java.class.path")))
                .collect(Collectors.joining(File.pathSeparator));
        StringWriter said = new StringWriter();
        ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        Stream.concat(
                                        Stream.of(
                                                "-cp",
                                                path,
                                                "-d",
                                                Files.createDirectories(project.resolve(output))
                                                        .toString()),
                                        Stream.of(arguments))
                                .toArray(String[]::new));
        return said.toString().replace(project + File.separator, "");
    }

    private String compile(String output, String... classPath) throws IOException {
        write("Model.java", Build.HEADER + "@ConfigNode(verify = \"c.yml\") record Model(int n) {}");
        return javac(
                output,
                List.of(classPath),
                "-proc:only",
                "-processor",
                ConfigNodeProcessor.class.getName(),
                project.resolve("Model.java").toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "test", "integrationTest", "testFixtures"})
    void gradleChecksTheFileOfTheSourceSetThatItCompiles(String set) throws IOException {
        write("src/main/resources/c.yml", "n: 1");
        write("src/test/resources/c.yml", "n: 1");
        write("src/" + set + "/resources/c.yml", "n: 1.5");
        assertThat(compile("build/classes/java/" + set)).contains("src/" + set + "/resources/c.yml:1:4: error");
    }

    @ParameterizedTest
    @CsvSource({"target/test-classes, target/classes", "build/classes/java/test, build/classes/java/main"})
    void aTestIncludesFromMain(String output, String main) throws IOException {
        write("src/test/resources/c.yml", "'@include': base.yml");
        write("src/main/resources/base.yml", "n: 1");
        write("target/classes/base.yml", "n: 1");
        assertThat(compile(output, main)).isEmpty();
        write("src/main/resources/base.yml", "n: 1.5");
        write("target/classes/base.yml", "n: 1.5");
        assertThat(compile(output, main)).contains("src/main/resources/base.yml:1:4: error");
    }

    @Test
    void includesLeadIntoAJarAndWithinIt() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(project.resolve("lib.jar"), Map.of("create", "true"))) {
            Files.createDirectory(jar.getPath("lib"));
            Files.writeString(jar.getPath("lib/a.yml"), "'@include': b.yml");
            Files.writeString(jar.getPath("lib/b.yml"), "n: 1.5");
        }
        write("src/main/resources/app/c.yml", "'@include': /lib/a.yml\nn: 2");
        assertThat(compile("target/classes", "lib.jar")).isEmpty();
        write("src/main/resources/app/c.yml", "'@include': ../lib/a.yml");
        assertThat(compile("target/classes", "lib.jar")).contains("lib/b.yml:1:4: error: /n");
        write("src/main/resources/app/c.yml", "'@include': /lib/gone.yml");
        assertThat(compile("target/classes", "lib.jar")).contains("c.yml:1:13: error: cannot read");
    }

    @Test
    void thePackageComesBeforeTheRootAndAnIncludeMayLeaveTheResources() throws IOException {
        write("src/main/resources/c.yml", "n: 1");
        write("src/main/resources/app/c.yml", "'@include': ../../../../shared/base.yml");
        write("shared/base.yml", "n: 1.5");
        assertThat(compile("target/classes")).contains("shared/base.yml:1:4: error");
    }

    @Test
    void aBinderOfTheFirstReleaseCannotWriteAndIsNamedWhereItCallsAnOverload() throws Exception {
        write(
                "Old.java",
                Build.HEADER
                        + "@ConfigNode public record Old(double x) { public Old(Double km) { this(km * 1000); } }");
        write("Old_Binder.java", """
            package app;
            import dev.powerconf.generated.*;
            public final class Old_Binder implements dev.powerconf.Binder<Old> {
                public Shape<Old> describe(Shapes shapes) {
                    Shapes.Component<Double> x = shapes.component("x", shapes.scalar(Double.class));
                    return shapes.type("app.Old", "/", false).record(java.util.List.of(x), values -> new Old(x.from(values)));
                }
            }""");
        assertThat(javac(
                        "old",
                        List.of(),
                        "-proc:none",
                        project.resolve("Old.java").toString(),
                        project.resolve("Old_Binder.java").toString()))
                .isEmpty();
        write("Model.java", Build.HEADER + "@ConfigNode record Model(Old old) {}");
        assertThat(javac(
                        "new",
                        List.of("old"),
                        "-processor",
                        ConfigNodeProcessor.class.getName(),
                        project.resolve("Model.java").toString()))
                .contains(
                        "warning: the binder of app.Old is from powerconf 1.0.0, and calls the constructor Old(java.lang.Double)");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {project.resolve("old").toUri().toURL()})) {
            Object old = Powerconf.loader().loadText("x: 3").get(0).as(loader.loadClass("app.Old"));
            assertThatThrownBy(() -> Powerconf.toYaml(old))
                    .hasMessageContaining("the binder of app.Old can only read")
                    .hasMessageContaining("compile it again");
        }
    }
}
