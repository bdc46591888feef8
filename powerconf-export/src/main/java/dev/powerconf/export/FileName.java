package dev.powerconf.export;

import java.nio.file.Path;

/** A file's name, split before its last dot. */
record FileName(String stem, String suffix) {
    static FileName of(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return of(name == null ? "" : name.toString());
    }

    private static FileName of(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? new FileName(name, "") : new FileName(name.substring(0, dot), name.substring(dot));
    }

    FileName lessTemplateSuffix() {
        return suffix.equals(".template") || suffix.equals(".tpl") ? of(stem) : this;
    }

    String withId(String id) {
        return stem + "-" + id + suffix;
    }
}
