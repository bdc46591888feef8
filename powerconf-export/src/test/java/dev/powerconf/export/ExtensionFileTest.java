package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionFileTest {
    @TempDir
    Path folder;

    private Class<?> compile(String name, String source) throws IOException {
        return ExtensionFile.compile(Files.writeString(folder.resolve(name), source));
    }

    @Test
    void takesQuantitiesAndLists() throws IOException {
        Class<?> helpers = compile("Helpers.java", """
                package lab;

                import dev.powerconf.units.Measure;
                import java.util.List;

                public class Helpers {
                    record Total(Measure value) {}

                    public static Measure total(List<Measure> parts) {
                        return new Total(parts.stream().reduce(Measure::plus).orElseThrow()).value();
                    }
                }
                """);
        assertThat(Powerconf.loader().functions(helpers).evaluate("total([Q('1 cm'), Q('5 mm')])"))
                .isEqualTo("1.5 centimeter");
        assertThat(folder.toFile().list()).containsExactly("Helpers.java");
    }

    @Test
    void reportsCompilerErrorsAtTheirLine() {
        assertThatThrownBy(() -> compile("Bad.java", "public class Bad {\n  public static int f() { return y; }\n}"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("Bad.java:2:34: error: cannot find symbol");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.base", "java.base,java.compiler"})
    void saysThatAJavaHasNoCompiler(String modules) throws Exception {
        Files.writeString(folder.resolve("A.java"), "class A {}");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThat(new Toolchain(folder)
                        .run(
                                java,
                                "--limit-modules",
                                modules,
                                "-cp",
                                System.getProperty("java.class.path"),
                                Attempt.class.getName()))
                .contains("has no compiler", "need a JDK");
    }

    /** Runs in a JVM of its own. */
    static final class Attempt {
        public static void main(String[] arguments) {
            try {
                ExtensionFile.compile(Path.of("A.java"));
            } catch (ConfigException e) {
                System.out.print(e.getMessage());
            }
        }
    }

    @Test
    void refusesOtherFiles() {
        assertThatThrownBy(() -> compile("helpers.py", "def f(): pass")).hasMessageContaining("runs no Python");
        assertThatThrownBy(() -> compile("A.java", "class B {}")).hasMessageContaining("must declare the class A");
        assertThatThrownBy(() -> ExtensionFile.compile(folder.resolve("Absent.java")))
                .hasMessageContaining("no such file");
    }
}
