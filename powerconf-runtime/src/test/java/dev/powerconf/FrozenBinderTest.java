package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The sources in {@code frozen} are a record with the binders that release 1.0.0 wrote for it. Never regenerate them.
 */
class FrozenBinderTest {
    @Test
    void aBinderOfTheFirstReleaseStillRuns(@TempDir Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString()));
        for (String name : List.of("Old.java", "Old_Binder.java", "Old_Matrix_Binder.java")) {
            arguments.add(Files.copy(Path.of("src/test/resources/frozen", name + ".txt"), folder.resolve(name))
                    .toString());
        }
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
        Path config = Files.writeString(folder.resolve("old.yml"), """
            old:
              d: 1 mm
              colours: [532, 20000 1/cm]
              modes: {a: [careful, null]}
              depth: 3 m
              any: 2 cell
              rest: [1]
              part: {type: matrix, rows: [[1, 2]]}
            """);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThat(Powerconf.bindOne(loader.loadClass("frozen.Old"), config))
                    .hasToString(
                            "Old[width=50.0, time=PT2S, colours=[532, 500],"
                                    + " modes={a=[Optional[SLOW], Optional.empty]}, seed=OptionalLong.empty, depth=3 m, any=2 cell, rest=[1], part=[[1, 2]]]");
        }
    }
}
