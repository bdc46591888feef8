package dev.powerconf.processor;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.Resources;
import dev.powerconf.internal.values.TreePath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the file that {@code verify} names, and those that it includes, where the program will find them. */
record ConfigFiles(ProcessingEnvironment environment) {
    static final String FOLDER_OPTION = "powerconf.configDir";

    /** Looks below the option's folder, then among the resources: in the type's package, then at their root. */
    @Nullable
    Input find(String name, String packageName) {
        String folder = environment.getOptions().get(FOLDER_OPTION);
        String relative = name.replaceFirst("^/", "");
        try {
            if (folder != null && Files.isRegularFile(Path.of(folder, relative))) {
                return new FileInput(Path.of(folder, relative), null);
            }
        } catch (InvalidPathException noFile) {
            return null;
        }
        return resource(name, packageName);
    }

    /** The resources that the includes of a type's file may name. */
    Resources resources(String packageName) {
        return name -> Objects.requireNonNullElse(resource(name, packageName), new Absent(name, ""));
    }

    private @Nullable Input resource(String name, String packageName) {
        String relative = name.replaceFirst("^/", "");
        String inPackage = packageName.replace('.', '/') + "/" + relative;
        return (name.startsWith("/") ? Stream.of(relative, inPackage) : Stream.of(inPackage, relative))
                .map(each -> resource(List.of(), each))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The resource that a path leads to from a folder of resources, or null. */
    private @Nullable Input resource(List<String> folder, String path) {
        try {
            return resource(String.join("/", TreePath.resolve(folder, path)));
        } catch (Fault | InvalidPathException noResource) {
            return null;
        }
    }

    private @Nullable Input resource(String name) {
        Path copy = onDisk(locate(StandardLocation.CLASS_OUTPUT, name));
        SourceSet own = copy == null ? null : SourceSet.ofCopy(copy, name);
        FileObject onClassPath = locate(StandardLocation.CLASS_PATH, name);
        Path other = onDisk(onClassPath);
        Optional<Path> file = Stream.of(
                        own == null ? null : own.original(name),
                        copy,
                        onDisk(locate(StandardLocation.SOURCE_PATH, name)),
                        other == null ? null : SourceSet.ofCopy(other, name).original(name),
                        other)
                .filter(path -> path != null && Files.isRegularFile(path))
                .findFirst();
        if (file.isPresent()) {
            return new Resource(this, name, new FileInput(file.get(), null));
        }
        if (onClassPath != null
                && other == null
                && onClassPath.toUri().toString().startsWith("jar:")) {
            return new Packed(this, name, onClassPath);
        }
        Path inMain = own == null ? null : own.notYetCopiedFromMain(name);
        return inMain == null ? null : new Resource(this, name, new FileInput(inMain, null));
    }

    private @Nullable FileObject locate(StandardLocation location, String name) {
        try {
            return environment.getFiler().getResource(location, "", name);
        } catch (IOException | RuntimeException absent) {
            // Compilers differ in what they throw for a location that they lack.
            return null;
        }
    }

    private static @Nullable Path onDisk(@Nullable FileObject file) {
        return file != null && "file".equals(file.toUri().getScheme()) ? Path.of(file.toUri()) : null;
    }

    private @Nullable Input beside(String name, String relative) {
        return resource(TreePath.split(name), relative.startsWith("/") ? relative : "../" + relative);
    }

    /** A resource on disk. An include that is no resource may be a file, since a program may bind this by its path. */
    private record Resource(ConfigFiles files, String resource, FileInput disk) implements Input {
        @Override
        public String name() {
            return disk.name();
        }

        @Override
        public String identity() {
            return disk.identity();
        }

        @Override
        public boolean exists() {
            return disk.exists();
        }

        @Override
        public byte[] read(long most) {
            return disk.read(most);
        }

        @Override
        public Input sibling(String relative) {
            Input found = files.beside(resource, relative);
            return found != null ? found : disk.sibling(relative);
        }

        @Override
        public Path file() {
            return disk.file();
        }
    }

    /** A resource in a jar. */
    private record Packed(ConfigFiles files, String name, FileObject entry) implements Input {
        @Override
        public String identity() {
            return name;
        }

        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public byte[] read(long most) {
            try (InputStream in = entry.openInputStream()) {
                return in.readNBytes((int) Math.min(most, Integer.MAX_VALUE - 16) + 1);
            } catch (IOException e) {
                throw new Fault("cannot read " + name + ": " + e.getMessage());
            }
        }

        @Override
        public Input sibling(String relative) {
            return Objects.requireNonNullElse(files.beside(name, relative), new Absent(relative, " beside " + name));
        }

        @Override
        public @Nullable Path file() {
            return null;
        }
    }

    /** A resource that is not there, which is no problem for an optional include. */
    private record Absent(String name, String place) implements Input {
        @Override
        public String identity() {
            return name;
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public byte[] read(long most) {
            throw new Fault("cannot read " + name + ": there is no such resource" + place);
        }

        @Override
        public Input sibling(String relative) {
            return new Absent(relative, place);
        }

        @Override
        public @Nullable Path file() {
            return null;
        }
    }
}
