package dev.powerconf.export.internal.templates;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.problems.ExportWarnings;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns where a template prints a boolean or a number that was probably written as a label. */
final class LostLabels {
    private static final Pattern LABEL =
            Pattern.compile("(?i)yes|no|on|off|[-+]?0[\\d_]+|(?![-+]?\\d{1,3}(_\\d{3})+$)[-+]?\\d+(_\\d+)+");

    private LostLabels() {}

    /** Checks a value, or all those in a list or a mapping. */
    static void check(ConfigTree value, ExportWarnings warnings) {
        if (!warnings.areWanted()) {
            return;
        }
        if (value.kind() == ConfigTree.Kind.LIST || value.kind() == ConfigTree.Kind.MAPPING) {
            value.children().forEach(child -> check(child, warnings));
        } else if (losesSpelling(value)) {
            String typed = value.getString(".");
            ConfigTree written = whereWritten(value, typed);
            boolean isBoolean = value.kind() == ConfigTree.Kind.BOOLEAN;
            warnings.warn(
                    "label at " + written.location() + " " + typed,
                    written,
                    typed + " is read as " + (isBoolean ? "a boolean" : "a number") + ", which a template prints as "
                            + value + "; quote it to keep its spelling, as in '" + typed + "', or write "
                            + value.toString().toLowerCase(Locale.ROOT));
        }
    }

    private static boolean losesSpelling(ConfigTree value) {
        return (value.kind() == ConfigTree.Kind.BOOLEAN || value.kind() == ConfigTree.Kind.INTEGER)
                && LABEL.matcher(value.getString(".")).matches();
    }

    /** Follows the references that only pass the label on, and a batch to the item of the list that it refers to. */
    private static ConfigTree whereWritten(ConfigTree value, String typed) {
        ConfigTree written = value;
        while (written.expression().isPresent()) {
            Optional<ConfigTree> source = written.inputs().stream()
                    .flatMap(input -> Stream.concat(Stream.of(input), input.children().stream()))
                    .filter(node ->
                            node.kind() == value.kind() && node.getString(".").equals(typed))
                    .findFirst();
            if (source.isEmpty()) {
                break;
            }
            written = source.get();
        }
        return written;
    }
}
