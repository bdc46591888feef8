package dev.powerconf.run.internal.command;

import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.util.Objects;

/** Names a file in a record by the way to it from the project's folder, so that the project can be moved. */
record FileNames(Path folder, Path realFolder) {
    FileNames(Path folder) {
        this(folder, Path.of(Disk.identity(folder)));
    }

    /** One that was given by an absolute path somewhere else keeps that. */
    String name(Path file) {
        if (!file.startsWith(folder)) {
            return file.normalize().toString();
        }
        if (!file.toString().contains("..")) {
            return folder.relativize(file).toString();
        }
        // Where ".." leads depends on the symbolic links before it.
        Path parent = Path.of(Disk.identity(Objects.requireNonNullElse(file.getParent(), file)));
        return realFolder
                .relativize(parent.resolve(String.valueOf(file.getFileName())).normalize())
                .toString();
    }

    Path file(String name) {
        return folder.resolve(name);
    }
}
