package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.export.internal.Digest;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.codec.RecordJson;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that decides a result besides its input. Stored keys depend on every detail here.
 *
 * @param digest of the parts
 * @param solver the name of the method
 * @param parts a digest or a text for each thing that counts, by its name in messages
 * @param uncounted what the solver holds that could not be made a part
 */
public record Code(String digest, String solver, SortedMap<String, String> parts, SortedSet<String> uncounted) {
    private static final String VERSION = "the version";

    public static Code of(JavaSolver<?, ?> declared, PathNames names) {
        SortedMap<String, String> parts = new TreeMap<>();
        SolverIdentity solver = declared.identity();
        List<Class<?>> own = Stream.concat(solver.owners().stream(), Stream.of(declared.input(), declared.output()))
                .filter(type -> !ClassFiles.isOfTheJdk(type))
                .toList();
        parts.put("the input type", declared.input().getName());
        parts.put("the output type", Digest.of(new RecordJson<>(declared.output(), null).signature()));
        if (declared.version() != null) {
            parts.put(VERSION, declared.version());
        } else {
            parts.put("the method", solver.name());
            own.stream()
                    .map(ClassFiles::beside)
                    .distinct()
                    .forEach(files -> files.forEach((name, digest) -> parts.merge(name, digest, String::concat)));
        }
        HeldValues held = new HeldValues(own, names);
        // One that holds nothing that counts is the same solver whether or not it keeps a tally.
        List<String> values = solver.held().stream()
                .map(value -> held.spell(value, false))
                .filter(text -> !text.equals(HeldValues.LEFT_OUT))
                .toList();
        if (!values.isEmpty()) {
            parts.put("the values that the solver holds", Digest.of(values.toString()));
        }
        for (int i = 0; i < declared.dependencies().size(); i++) {
            Path path = declared.dependencies().get(i);
            parts.put("dependency " + (i + 1) + " (" + path.getFileName() + ")", ofDependency(path));
        }
        StringBuilder text = new StringBuilder();
        parts.forEach(
                (name, value) -> text.append(name).append('\0').append(value).append('\0'));
        return new Code(Digest.of(text.toString()), solver.name(), parts, held.uncounted());
    }

    private static String ofDependency(Path path) {
        try {
            String digest = path.toString().endsWith(".jar") && Files.isRegularFile(path)
                    // A build writes its date into these.
                    ? Digest.of(FileDigests.ofEntries(path, name -> !name.matches("META-INF/(MANIFEST.MF|maven/.*)"))
                            .toString())
                    : new FileDigests().of(path);
            if (digest == null) {
                throw new Fault("the experiment depends on " + path + ", but there is no such file or folder")
                        .toException();
            }
            return digest;
        } catch (IOException e) {
            throw Disk.failure("read", path, e);
        }
    }

    /** Names the parts that differ from those of other code. */
    public String differenceFrom(Map<String, String> other) {
        List<String> changed = Stream.concat(parts.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(parts.get(name), other.get(name)))
                .toList();
        return changed.stream().limit(3).collect(Collectors.joining(", "))
                + (changed.size() > 3 ? " and " + (changed.size() - 3) + " more" : "");
    }

    public boolean isVersioned() {
        return parts.containsKey(VERSION);
    }
}
