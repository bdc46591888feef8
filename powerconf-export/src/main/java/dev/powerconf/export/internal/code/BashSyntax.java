package dev.powerconf.export.internal.code;

import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bash variables. Bash has no nested arrays, so one of higher rank is associative, with keys such as {@code 1,2}. */
public final class BashSyntax implements Syntax {
    private static final Naming NAMING = new Naming("Bash", false, new ReservedWords("bash")::objection);

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        return "# Written by powerconf. Edit the config, not this file.\n\n"
                + NAMING.declare(root, options, BashSyntax::declare);
    }

    private static String declare(Constant constant) {
        List<String> words = constant.values().stream()
                .map(value -> word(value, constant.type()))
                .toList();
        String assignment = switch (constant.shape().size()) {
            case 0 -> constant.name() + "=" + words.get(0);
            case 1 -> constant.name() + "=(" + String.join(" ", words) + ")";
            default ->
                IntStream.range(0, words.size())
                        .mapToObj(i -> "[" + subscripts(i, constant.shape()) + "]=" + words.get(i))
                        .collect(Collectors.joining(" ", "declare -gA " + constant.name() + "=(", ")"));
        };
        return assignment + constant.comment("#") + "\n";
    }

    private static String subscripts(int position, List<Integer> shape) {
        Deque<String> subscripts = new ArrayDeque<>();
        int rest = position;
        for (int i = shape.size() - 1; i >= 0; i--) {
            subscripts.addFirst(Integer.toString(rest % shape.get(i)));
            rest /= shape.get(i);
        }
        return String.join(",", subscripts);
    }

    private static String word(ExportedNode value, Constant.Type type) {
        return switch (type) {
            case BOOLEAN -> Boolean.toString(value.tree().getBoolean("."));
            case INTEGER -> Long.toString(Scalars.toLong(value, "Bash"));
            case FLOAT -> Scalars.magnitude(value);
            case TEXT -> "'" + Scalars.textWithoutNul(value, "Bash").replace("'", "'\\''") + "'";
        };
    }
}
