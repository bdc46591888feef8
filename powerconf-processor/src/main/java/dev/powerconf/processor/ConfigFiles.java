package dev.powerconf.processor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the file that {@code verify} names. */
record ConfigFiles(ProcessingEnvironment environment) {
    static final String FOLDER_OPTION = "powerconf.configDir";

    /** Looks below the option's folder, then among the resources: at their root, then in the type's package. */
    @Nullable
    Path find(String name, String packageName) {
        String folder = environment.getOptions().get(FOLDER_OPTION);
        String relative = name.replaceFirst("^/", "");
        try {
            if (folder != null && Files.isRegularFile(Path.of(folder, relative))) {
                return Path.of(folder, relative);
            }
            Path atRoot = resource(relative);
            return atRoot != null || packageName.isEmpty()
                    ? atRoot
                    : resource(packageName.replace('.', '/') + "/" + relative);
        } catch (InvalidPathException noFile) {
            return null;
        }
    }

    private @Nullable Path resource(String name) {
        Path copy = locate(StandardLocation.CLASS_OUTPUT, name);
        Path source = copy == null ? null : source(copy, name);
        return Stream.of(
                        source,
                        copy,
                        locate(StandardLocation.SOURCE_PATH, name),
                        locate(StandardLocation.CLASS_PATH, name))
                .filter(path -> path != null && Files.isRegularFile(path))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Path locate(StandardLocation location, String name) {
        try {
            URI place = environment.getFiler().getResource(location, "", name).toUri();
            return "file".equals(place.getScheme()) ? Path.of(place) : null;
        } catch (IOException | RuntimeException absent) {
            // Compilers differ in what they throw for a location that they lack.
            return null;
        }
    }

    /**
     * The original of a resource in Maven's or Gradle's layout, since an error should name the file that the user
     * edits. Gradle has not copied it yet. Maven has, and a copy that was filtered is the one to check.
     */
    private static @Nullable Path source(Path copy, String name) {
        Path output = copy;
        for (int i = 0; i < Path.of(name).getNameCount() && output != null; i++) {
            output = output.getParent();
        }
        String set = output != null && String.valueOf(output.getFileName()).startsWith("test") ? "test" : "main";
        for (int up = 0; up <= 4 && output != null; up++, output = output.getParent()) {
            Path source =
                    output.resolve("src").resolve(set).resolve("resources").resolve(name);
            try {
                if (Files.isRegularFile(source)) {
                    return !Files.exists(copy) || Files.mismatch(source, copy) < 0 ? source : null;
                }
            } catch (IOException unreadable) {
                return null;
            }
        }
        return null;
    }
}
