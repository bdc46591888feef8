package dev.powerconf.export.internal.code;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.problems.Refusals;
import dev.powerconf.internal.problems.Spelling;
import java.util.HashMap;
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

    public static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches();
    }

    /** The constants in the order of the file. Reports all that cannot be written, not only the first. */
    String declare(ExportedNode root, FormatOptions options, Function<Constant, String> declaration) {
        Map<String, ConfigTree> taken = new HashMap<>();
        Refusals refusals = new Refusals();
        StringBuilder text = new StringBuilder();
        flatten(
                root,
                root.kind() == ConfigTree.Kind.MAPPING ? "" : root.nameAsRoot(),
                (keys, node) -> refusals.attempt(() -> text.append(
                        declaration.apply(Constant.of(claim(keys, node.tree(), options, taken), node, language)))));
        refusals.throwIfAny();
        return text.toString();
    }

    private static void flatten(ExportedNode node, String keys, BiConsumer<String, ExportedNode> declarer) {
        if (!node.holdsMapping()) {
            declarer.accept(keys, node);
            return;
        }
        for (ExportedNode child : node.children()) {
            flatten(child, (keys.isEmpty() ? "" : keys + "_") + child.tree().name(), declarer);
        }
    }

    /** The name for some keys, which is then taken. */
    String claim(String keys, ConfigTree node, FormatOptions options, Map<String, ConfigTree> taken) {
        boolean keepNames = options.has(FormatOptions.Flag.KEEP_NAMES);
        String name = keepNames ? keys : PUNCTUATION.matcher(keys).replaceAll("_");
        if (!isIdentifier(name)) {
            throw Refusals.at(
                    node,
                    Spelling.quote(name) + " is no name in " + language
                            + "; rename the key to an ASCII letter followed by letters, digits and _");
        }
        if (!keepNames) {
            name = fortran ? name.toLowerCase(Locale.ROOT) : name.toUpperCase(Locale.ROOT);
        }
        String folded = fortran ? name.toLowerCase(Locale.ROOT) : name;
        String reason = objection.apply(folded);
        if (!reason.isEmpty()) {
            throw Refusals.at(
                    node,
                    "in " + language + " this is named " + name + ", which " + reason
                            + "; rename the key, or leave it out with --select");
        }
        ConfigTree rival = taken.putIfAbsent(folded, node);
        if (rival != null) {
            throw Refusals.at(
                    node,
                    "in " + language + " this and " + rival.path() + " (" + rival.location() + ") are both named "
                            + name + "; rename one, or leave it out with --select");
        }
        return name;
    }
}
