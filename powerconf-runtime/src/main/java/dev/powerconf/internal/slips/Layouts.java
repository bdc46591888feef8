package dev.powerconf.internal.slips;

import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.read.Sequence;
import dev.powerconf.internal.values.TreePath;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Punctuation and indentation that YAML reads otherwise than it looks. */
final class Layouts {
    private static final Pattern PAIR = Pattern.compile("([A-Za-z_][\\w-]*+)(?::|\\s*+=\\s*+)([^\\s/\\\\:=].*+)");
    private static final Pattern OWN_LINE = Pattern.compile("(?m)^ ++([A-Za-z_]\\w*+)(?::|\\s*+=\\s*+)([-+.]?\\d.*+)$");
    private static final Pattern NUMBERED = Pattern.compile("(?m) #\\d[\\w.]*+$");

    private Layouts() {}

    /** For a text that stands on lines of its own, and looks like keys or items there; else null. */
    static @Nullable String advice(Scalar scalar) {
        Origin origin = scalar.origin();
        String source = origin.source().text();
        if (origin.start() < 0) {
            return null;
        }
        int from = origin.start();
        while (from > 0 && source.charAt(from - 1) == ' ') {
            from--;
        }
        boolean startsLine = from > 0 && source.charAt(from - 1) == '\n' && !source.startsWith(",", origin.end());
        String lines = source.substring(startsLine ? from : origin.start(), origin.end());
        Matcher pair = OWN_LINE.matcher(lines);
        if (pair.find()) {
            return "a key needs a colon and a space after it, as in " + pair.group(1) + ": "
                    + Spelling.shorten(pair.group(2));
        }
        if (!startsLine && lines.matches("[-+.\\d]++(?:[eE][-+]?\\d++)?(?: \\S++)? *+\\n(?s).*+")) {
            return "the next line is indented further, and so belongs to this value; give it a colon and indent it like this one";
        }
        return lines.matches("\\s*+-[.\\d].*+\\n\\s*+-[.\\d](?s).*+")
                ? "an item of a list needs a space after its dash, as in - 1"
                : null;
    }

    /** The rest of a line such as {@code sample #2.csv}, which looks like no comment; else null. */
    static @Nullable String numberedRest(Scalar scalar) {
        String source = scalar.origin().source().text();
        Matcher rest = NUMBERED.matcher(source).region(scalar.origin().end(), source.length());
        return rest.lookingAt() ? rest.group() : null;
    }

    /** For a key such as {@code ny:20} that has no value; else null. */
    static @Nullable String keyWithValue(Mapping.Entry entry) {
        Matcher pair = PAIR.matcher(entry.key().text());
        return entry.value() instanceof Scalar value
                        && value.isNull()
                        && value.text().isEmpty()
                        && pair.matches()
                ? Spelling.quote(entry.key().text()) + " is taken as a key without a value; write " + pair.group(1)
                        + ": " + Spelling.shorten(pair.group(2)) + ", with a colon and a space"
                : null;
    }

    /** For a key that is a directive but for its {@code @}, and has the value of one; else null. */
    static @Nullable String directive(Mapping mapping, Mapping.Entry entry, TreePath path) {
        String key = entry.key().text();
        Node value = entry.value();
        List<Node> items = value instanceof Sequence list ? list.items() : List.of(value);
        boolean atRoot = path.parent() == TreePath.ROOT;
        boolean fits = switch ("@" + key) {
            case Directive.BATCH ->
                mapping.entries().size() == (mapping.has("zip") ? 2 : 1)
                        && (value instanceof Sequence || matches(value, "\\$\\(.*(space|range)\\(.*"));
            case Directive.INCLUDE -> items.stream().allMatch(item -> matches(item, "(?i)[^*]*\\.(ya?ml|json|dip)"));
            case Directive.ASSERT, Directive.WHERE ->
                atRoot && items.stream().allMatch(item -> matches(item, "(?s)\\$\\(.*([<>]|[=!]=| in ).*"));
            default -> false;
        };
        return fits && !items.isEmpty()
                ? "'" + key + "' is taken as an ordinary key; write '@" + key
                        + "', in quotes, for the directive, or quote '" + key + "' if it is a key"
                : null;
    }

    private static boolean matches(Node node, String pattern) {
        return node instanceof Scalar scalar
                && scalar.text().length() < 1000
                && scalar.text().matches(pattern);
    }
}
