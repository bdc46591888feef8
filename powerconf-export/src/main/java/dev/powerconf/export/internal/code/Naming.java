package dev.powerconf.export.internal.code;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Problem;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Refusal;
import dev.powerconf.internal.problems.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * How a language names constants. Flattens a tree by joining its keys with {@code _}.
 *
 * @param fortran whether case is ignored and names are in lower case; elsewhere they are in upper case
 * @param objection says why a name cannot be used, or nothing
 */
public record Naming(String language, boolean fortran, UnaryOperator<String> objection) {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct} ]");
    private static final int MOST_REPORTED = 50;

    public static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches();
    }

    /** The constants in the order of the file. Reports all that cannot be written, not only the first. */
    String declare(ExportedNode root, FormatOptions options, Function<Constant, String> declaration) {
        Map<String, ConfigTree> taken = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        BiConsumer<String, ExportedNode> declarer = (keys, node) -> {
            if (problems.size() < MOST_REPORTED) {
                try {
                    text.append(declaration.apply(Constant.of(claim(keys, node.tree(), options, taken), node, language)));
                } catch (ConfigException e) {
                    problems.addAll(e.problems());
                }
            }
        };
        flatten(root, root.kind() == ConfigTree.Kind.MAPPING ? "" : root.nameAsKey(), declarer);
        if (!problems.isEmpty()) {
            throw new ConfigException(problems);
        }
        return text.toString();
    }

    private static void flatten(ExportedNode node, String keys, BiConsumer<String, ExportedNode> declarer) {
        if (!holdsMapping(node)) {
            declarer.accept(keys, node);
            return;
        }
        for (ExportedNode child : node.children()) {
            flatten(child, (keys.isEmpty() ? "" : keys + "_") + child.tree().name(), declarer);
        }
    }

    private static boolean holdsMapping(ExportedNode node) {
        return node.kind() == ConfigTree.Kind.MAPPING
                || node.children().stream().anyMatch(Naming::holdsMapping);
    }

    private String claim(String keys, ConfigTree node, FormatOptions options, Map<String, ConfigTree> taken) {
        String name = options.keepNames() ? keys : PUNCTUATION.matcher(keys).replaceAll("_");
        if (!isIdentifier(name)) {
            throw Refusal.at(
                    node,
                    Spelling.quote(name) + " is no name in " + language
                            + "; rename the key to an ASCII letter followed by letters, digits and _");
        }
        if (!options.keepNames()) {
            name = fortran ? name.toLowerCase(Locale.ROOT) : name.toUpperCase(Locale.ROOT);
        }
        String folded = fortran ? name.toLowerCase(Locale.ROOT) : name;
        String reason = objection.apply(folded);
        if (!reason.isEmpty()) {
            throw Refusal.at(
                    node,
                    "in " + language + " this is named " + name + ", which " + reason
                            + "; rename the key, or leave it out with --select");
        }
        ConfigTree rival = taken.putIfAbsent(folded, node);
        if (rival != null) {
            throw Refusal.at(
                    node,
                    "in " + language + " this and " + rival.path() + " (" + rival.location() + ") are both named "
                            + name + "; rename one, or leave it out with --select");
        }
        return name;
    }
}
