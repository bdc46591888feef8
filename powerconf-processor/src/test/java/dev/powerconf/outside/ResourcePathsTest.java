package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResourcePathsTest {
    @ConfigNode
    record Places(Path data, @Default("out") Path results) {}

    /** Loaded anew from a folder or a jar, to own the resources there. */
    static final class Owner {}

    private static final String OWNER = Owner.class.getName().replace('.', '/') + ".class";

    @TempDir
    Path folder;

    private static Places bind(Path root, Path entry, String yaml) throws Exception {
        Files.createDirectories(root.resolve(OWNER).getParent());
        try (InputStream in = Owner.class.getResourceAsStream("/" + OWNER)) {
            Files.copy(in, root.resolve(OWNER));
        }
        Files.writeString(Files.createDirectories(root.resolve("conf/parts")).resolve("part.yml"), yaml);
        Files.writeString(root.resolve("conf/main.yml"), "'@include': parts/part.yml");
        if (!root.equals(entry)) {
            root.getFileSystem().close();
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {entry.toUri().toURL()}, null)) {
            return Powerconf.loader()
                    .loadResource(loader.loadClass(Owner.class.getName()), "/conf/main.yml")
                    .get(0)
                    .as(Places.class);
        }
    }

    private Places bindInJar(String yaml) throws Exception {
        Path jar = Files.createTempDirectory(folder, "jar").resolve("model.jar");
        return bind(FileSystems.newFileSystem(jar, Map.of("create", "true")).getPath("/"), jar, yaml);
    }

    @Test
    void inAFolderAPathIsBesideItsResource() throws Exception {
        Path root = Files.createDirectories(folder.resolve("my classes"));
        assertThat(bind(root, root, "data: table.csv"))
                .isEqualTo(new Places(root.resolve("conf/parts/table.csv"), root.resolve("conf/parts/out")));
    }

    @Test
    void inAJarOnlyAnAbsolutePathBinds() throws Exception {
        assertThat(bindInJar("data: /a\nresults: /b")).isEqualTo(new Places(Path.of("/a"), Path.of("/b")));
        assertThatThrownBy(() -> bindInJar("results: /b\ndata: table.csv"))
                .hasMessageContaining(
                        "conf/parts/part.yml:2:7: error: /data: the path 'table.csv' is relative to conf/parts/part.yml, which is inside a jar");
        assertThatThrownBy(() -> bindInJar("data: /a"))
                .hasMessageContaining("the default of results: the path 'out' is relative");
    }

    @Test
    void textAndSettingsStayRelativeToTheWorkingFolder() {
        assertThat(Powerconf.loader()
                        .set("/data", "b")
                        .loadText("data: a")
                        .get(0)
                        .as(Places.class))
                .isEqualTo(new Places(Path.of("b"), Path.of("out")));
    }
}
