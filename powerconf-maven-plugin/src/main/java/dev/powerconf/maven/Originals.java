package dev.powerconf.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Resource;
import org.jspecify.annotations.Nullable;

/** Finds the file that a resource was copied from, which is the one that the user edits. */
record Originals(Path project, List<Resource> folders) {
    @Nullable
    Path of(String resource) {
        for (Resource folder : folders) {
            String target =
                    folder.getTargetPath() == null ? "" : folder.getTargetPath().replaceFirst("/*$", "/");
            if (resource.startsWith(target)) {
                Path original = project.resolve(folder.getDirectory()).resolve(resource.substring(target.length()));
                if (Files.isRegularFile(original)) {
                    return original;
                }
            }
        }
        return null;
    }
}
