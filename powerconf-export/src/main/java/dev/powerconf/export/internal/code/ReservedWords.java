package dev.powerconf.export.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names that a language keeps for itself, from a resource with one section for each. */
final class ReservedWords {
    private final Pattern words;

    ReservedWords(String... sections) {
        try (InputStream in = Objects.requireNonNull(ReservedWords.class.getResourceAsStream("reserved-words.txt"))) {
            words = Pattern.compile(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(": ", 2))
                    .filter(parts -> List.of(sections).contains(parts[0]))
                    .map(parts -> parts[1].replace(' ', '|').replace("*", "\\w*"))
                    .collect(Collectors.joining("|")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Why a name cannot be used, or nothing. */
    String objection(String name) {
        return words.matcher(name).matches() ? "is reserved" : "";
    }
}
