package dev.powerconf.export.internal.files;

import java.nio.file.Path;

/** A file's name, split before its last dot. */
public record FileName(String stem, String suffix) {
    public static FileName of(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return of(name == null ? "" : name.toString());
    }

    private static FileName of(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? new FileName(name, "") : new FileName(name.substring(0, dot), name.substring(dot));
    }

    public FileName lessTemplateSuffix() {
        return suffix.equals(".template") || suffix.equals(".tpl") ? of(stem) : this;
    }

    public String withId(String id) {
        return stem + "-" + id + suffix;
    }
}
