package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.fingerprint.PathNames;
import dev.powerconf.run.internal.system.ClassPath;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the tasks of an array are to run.
 *
 * @param code the digest that their results are stored under
 * @param fingerprint the digest of the code's parts at submission; empty in an order of 1.1.0
 * @param configs the resources that are no part of the code
 */
public record TaskOrder(
        MethodSpec spec,
        String code,
        String fingerprint,
        PathNames names,
        SortedMap<String, String> units,
        List<String> configs,
        List<Need> needs) {
    /** An earlier stage, with the digest that its results are stored under. */
    public record Need(String tool, String code) {}

    void write(Path file) {
        Properties fields = new Properties();
        fields.putAll(Map.of(
                "method",
                spec.method(),
                "code",
                code,
                "fingerprint",
                fingerprint,
                "home",
                names.home().toString()));
        if (spec.version() != null) {
            fields.setProperty("version", spec.version());
        }
        put(fields, "classpath.", spec.classPath().entries());
        put(fields, "depends_on.", spec.dependencies());
        put(fields, "folder.", names.folders().subList(1, names.folders().size()));
        put(fields, "config.", configs);
        put(
                fields,
                "need.",
                needs.stream().map(need -> need.code + " " + need.tool).toList());
        put(
                fields,
                "unit.",
                units.entrySet().stream()
                        .map(unit -> unit.getKey() + " " + unit.getValue())
                        .toList());
        StringWriter text = new StringWriter();
        try {
            fields.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Disk.writeOwn(file, text.toString());
    }

    private static void put(Properties fields, String prefix, List<?> items) {
        for (int i = 0; i < items.size(); i++) {
            fields.setProperty(prefix + i, items.get(i).toString());
        }
    }

    public static TaskOrder read(Path file) {
        Properties fields = new Properties();
        try {
            fields.load(new StringReader(Files.readString(file)));
        } catch (IOException e) {
            throw Disk.failure("read", file, e);
        }
        List<Need> needs = items(fields, "need.")
                .map(text -> text.split(" ", 2))
                .map(words -> new Need(words[1], words[0]))
                .toList();
        SortedMap<String, String> units = new TreeMap<>();
        items(fields, "unit.").map(text -> text.split(" ", 2)).forEach(words -> units.put(words[0], words[1]));
        return new TaskOrder(
                new MethodSpec(
                        fields.getProperty("method", ""),
                        needs.size(),
                        new ClassPath(items(fields, "classpath.").map(Path::of).toList()),
                        fields.getProperty("version"),
                        items(fields, "depends_on.").map(Path::of).toList()),
                fields.getProperty("code", ""),
                fields.getProperty("fingerprint", ""),
                new PathNames(Stream.concat(Stream.of(fields.getProperty("home", "")), items(fields, "folder."))
                        .map(Path::of)
                        .toList()),
                units,
                items(fields, "config.").toList(),
                needs);
    }

    private static Stream<String> items(Properties fields, String prefix) {
        return IntStream.iterate(0, i -> fields.containsKey(prefix + i), i -> i + 1)
                .mapToObj(i -> fields.getProperty(prefix + i));
    }
}
