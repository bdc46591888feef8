package dev.powerconf.run.internal.system;

import dev.powerconf.export.internal.Digest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Compares what two results were made from: a digest or a text for each part, by its name in messages. */
public final class Changes {
    private static final int MOST_NAMED = 3;

    private Changes() {}

    /** Stored keys and records depend on every detail here. */
    public static String digest(SortedMap<String, String> parts) {
        StringBuilder text = new StringBuilder();
        parts.forEach(
                (name, value) -> text.append(name).append('\0').append(value).append('\0'));
        return Digest.of(text.toString());
    }

    /** The names of the parts that differ, or that only one has. */
    public static List<String> between(Map<String, String> now, Map<String, String> then) {
        return Stream.concat(now.keySet().stream(), then.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(now.get(name), then.get(name)))
                .toList();
    }

    public static String list(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
