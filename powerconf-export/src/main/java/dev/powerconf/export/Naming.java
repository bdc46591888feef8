package dev.powerconf.export;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Problem;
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
record Naming(String language, boolean fortran, UnaryOperator<String> objection) {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct} ]");
    private static final int MOST_REPORTED = 50;

    static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches();
    }

    /** The constants in the order of the file. Reports all that cannot be written, not only the first. */
    String declare(Selected root, Style style, Function<Constant, String> declaration) {
        Map<String, ConfigTree> taken = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        BiConsumer<String, Selected> declarer = (keys, node) -> {
            if (problems.size() < MOST_REPORTED) {
                try {
                    text.append(declaration.apply(Constant.of(claim(keys, node.tree(), style, taken), node, language)));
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

    private static void flatten(Selected node, String keys, BiConsumer<String, Selected> declarer) {
        if (!holdsMapping(node)) {
            declarer.accept(keys, node);
            return;
        }
        for (Selected child : node.children()) {
            flatten(child, (keys.isEmpty() ? "" : keys + "_") + child.tree().name(), declarer);
        }
    }

    private static boolean holdsMapping(Selected node) {
        return node.kind() == ConfigTree.Kind.MAPPING
                || node.children().stream().anyMatch(Naming::holdsMapping);
    }

    private String claim(String keys, ConfigTree node, Style style, Map<String, ConfigTree> taken) {
        String name = style.keepNames() ? keys : PUNCTUATION.matcher(keys).replaceAll("_");
        if (!isIdentifier(name)) {
            throw Refusal.at(
                    node,
                    Spelling.quote(name) + " is no name in " + language
                            + "; rename the key to an ASCII letter followed by letters, digits and _");
        }
        if (!style.keepNames()) {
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
