package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.system.ClassPath;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;

/**
 * What the tasks of an array are to run.
 *
 * @param code the digest of the solver's code at submission
 * @param home the folder that the paths of the inputs start from
 */
public record TaskOrder(MethodSpec spec, String code, Path home) {
    void write(Path file) {
        Properties fields = new Properties();
        fields.setProperty("method", spec.method());
        fields.setProperty("code", code);
        fields.setProperty("home", home.toString());
        if (spec.version() != null) {
            fields.setProperty("version", spec.version());
        }
        put(fields, "classpath.", spec.classPath().entries());
        put(fields, "depends_on.", spec.dependencies());
        StringWriter text = new StringWriter();
        try {
            fields.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Disk.writeOwn(file, text.toString());
    }

    private static void put(Properties fields, String prefix, List<Path> paths) {
        for (int i = 0; i < paths.size(); i++) {
            fields.setProperty(prefix + i, paths.get(i).toString());
        }
    }

    public static TaskOrder read(Path file) {
        Properties fields = new Properties();
        try {
            fields.load(new StringReader(Files.readString(file)));
        } catch (IOException e) {
            throw Disk.failure("read", file, e);
        }
        MethodSpec spec = new MethodSpec(
                fields.getProperty("method", ""),
                new ClassPath(paths(fields, "classpath.")),
                fields.getProperty("version"),
                paths(fields, "depends_on."));
        return new TaskOrder(spec, fields.getProperty("code", ""), Path.of(fields.getProperty("home", "")));
    }

    private static List<Path> paths(Properties fields, String prefix) {
        return IntStream.iterate(0, i -> fields.containsKey(prefix + i), i -> i + 1)
                .mapToObj(i -> Path.of(fields.getProperty(prefix + i)))
                .toList();
    }
}
