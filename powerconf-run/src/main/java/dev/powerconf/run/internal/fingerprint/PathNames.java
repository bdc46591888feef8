package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.Sweep;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Names a path so that the name survives a move of the project, and is the same from any working folder: by the way to
 * it from the config, unless it was given as an absolute path somewhere else.
 *
 * @param folders that of the config, then those of its includes; all absolute
 */
public record PathNames(List<Path> folders) {
    public static PathNames of(Sweep sweep) {
        List<Path> folders = sweep.files().stream()
                .map(file -> Objects.requireNonNull(file.toAbsolutePath().getParent()))
                .distinct()
                .toList();
        return new PathNames(folders.isEmpty() ? List.of(Path.of("").toAbsolutePath()) : folders);
    }

    public Path home() {
        return folders.get(0);
    }

    public String name(Path path) {
        Path absolute = path.toAbsolutePath();
        boolean near = (!path.isAbsolute() || folders.stream().anyMatch(absolute::startsWith))
                && Objects.equals(absolute.getRoot(), home().getRoot());
        Path named = near ? home().normalize().relativize(absolute.normalize()) : absolute.normalize();
        return named.toString().replace(File.separatorChar, '/');
    }
}
