package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises files in the languages that YAML takes for one long text, or stumbles over. */
public final class OtherLanguages {
    private static final Pattern ASSIGNMENT = Pattern.compile("[\\w.\"()%:,-]++\\s*+=.*+");
    private static final Pattern SECTION = Pattern.compile("\\[++[A-Za-z_][\\w. -]*+]++");
    private static final Map<String, String> BY_EXTENSION = Map.of(
            "toml",
            "TOML",
            "ini",
            "an INI file",
            "cfg",
            "an INI file",
            "nml",
            "a Fortran namelist",
            "properties",
            "a properties file",
            "xml",
            "XML",
            "py",
            "Python");

    private OtherLanguages() {}

    /** Says which language a source is in and what to do, or returns null if it may be YAML. */
    public static @Nullable String refusal(Source source) {
        String language = language(source);
        return language == null
                ? null
                : source.name() + " is written as " + language
                        + ", which is not read; write it as YAML, with 'key: value' on each line";
    }

    private static @Nullable String language(Source source) {
        List<String> lines = source.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && "#!;".indexOf(line.charAt(0)) < 0)
                .limit(2)
                .toList();
        long assignments = lines.stream()
                .filter(line -> ASSIGNMENT.matcher(line).matches())
                .count();
        String first = lines.isEmpty() ? "" : lines.get(0);
        if (first.matches("&\\w++\\s++[\\w(),:%]++\\s*+=.*+") || (first.matches("&\\w++") && assignments > 0)) {
            return "a Fortran namelist";
        }
        String name = source.name().toLowerCase(Locale.ROOT);
        String named = BY_EXTENSION.get(name.substring(name.lastIndexOf('.') + 1));
        if (first.startsWith("<?xml") || (first.startsWith("<") && "XML".equals(named))) {
            return "XML";
        }
        boolean hasSection =
                lines.stream().anyMatch(line -> SECTION.matcher(line).matches());
        if (assignments == 2
                || (assignments == 1 && hasSection)
                || (named != null && (assignments > 0 || hasSection))) {
            return named != null ? named : "'key = value' lines, as in TOML";
        }
        return null;
    }
}
