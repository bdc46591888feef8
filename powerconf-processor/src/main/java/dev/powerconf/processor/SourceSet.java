package dev.powerconf.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sources behind a folder of output, in Maven's or Gradle's layout. An error should name the file that the user
 * edits, and Gradle has not copied that yet when it compiles.
 */
record SourceSet(Path output) {
    /** From {@code build/classes/java/main} up to the project. */
    private static final int DEEPEST_OUTPUT = 4;

    /** Takes the place of a resource in the output, and its name. */
    static SourceSet ofCopy(Path copy, String name) {
        Path output = copy;
        for (int i = 0; i < Path.of(name).getNameCount(); i++) {
            output = Objects.requireNonNullElse(output.getParent(), output);
        }
        return new SourceSet(output);
    }

    /** The source of a resource. Null also where its copy was filtered, since that is then the one to check. */
    @Nullable
    Path original(String name) {
        Path source = source(setName(), name);
        Path copy = output.resolve(name);
        try {
            return source != null && (!Files.exists(copy) || Files.mismatch(source, copy) < 0) ? source : null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** The other source sets run with the resources of main, which need not be on the compiler's class path. */
    @Nullable
    Path notYetCopiedFromMain(String name) {
        return source("main", name);
    }

    private String setName() {
        String last = String.valueOf(output.getFileName());
        Path above = output.getParent();
        boolean isGradles = above != null
                && (above.endsWith("resources")
                        || (above.getParent() != null && above.getParent().endsWith("classes")));
        if (isGradles) {
            return last;
        }
        return last.startsWith("test") || output.endsWith("test/classes") ? "test" : "main";
    }

    private @Nullable Path source(String set, String name) {
        Path project = output;
        for (int up = 0; up <= DEEPEST_OUTPUT && project != null; up++, project = project.getParent()) {
            if (Files.isDirectory(project.resolve("src").resolve("main"))
                    || Files.isDirectory(project.resolve("src").resolve(set))) {
                Path source =
                        project.resolve("src").resolve(set).resolve("resources").resolve(name);
                return Files.isRegularFile(source) ? source : null;
            }
        }
        return null;
    }
}
