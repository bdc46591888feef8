package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludeRootTest {
    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void layOut() throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        Path outside = Files.createDirectory(folder.resolve("root-outside"));
        Files.writeString(outside.resolve("far.yml"), "a: 1");
        Files.writeString(root.resolve("near.yml"), "a: 2");
        Files.createDirectory(root.resolve("sub"));
        Files.createSymbolicLink(root.resolve("to-far.yml"), outside.resolve("far.yml"));
        Files.createSymbolicLink(root.resolve("to-outside"), outside);
        Files.createSymbolicLink(root.resolve("to-near.yml"), root.resolve("near.yml"));
    }

    private int include(Loader loader, String name) throws IOException {
        return loader.load(Files.writeString(root.resolve("config.yml"), "'@include': " + name))
                .get(0)
                .tree()
                .getInt("a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../root-outside/far.yml",
                "to-far.yml",
                "to-outside/far.yml",
                "to-outside/../root-outside/far.yml"
            })
    void anIncludeCannotLeaveTheRoot(String name) throws IOException {
        assertThat(include(Powerconf.loader(), name)).isEqualTo(1);
        assertThatThrownBy(() -> include(Powerconf.loader().root(root), name))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("may not leave");
    }

    @Test
    void aMissingFolderHidesNoLink() {
        assertThatThrownBy(() -> include(Powerconf.loader().root(root), "missing/../to-far.yml"))
                .isInstanceOf(ConfigException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"near.yml", "to-near.yml", "sub/../near.yml", "../root/near.yml"})
    void anIncludeMayWanderInsideIt(String name) throws IOException {
        Path linkToRoot = Files.createSymbolicLink(folder.resolve("link"), root);
        assertThat(include(Powerconf.loader().root(linkToRoot), name)).isEqualTo(2);
    }
}
