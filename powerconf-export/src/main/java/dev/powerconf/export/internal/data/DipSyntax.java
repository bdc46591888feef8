package dev.powerconf.export.internal.data;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.problems.Refusals;
import dev.powerconf.internal.problems.Spelling;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** DIP: a mapping is a group, and so is a list that is no array. */
public final class DipSyntax implements Syntax {
    private static final Pattern NAME = Pattern.compile("(?!-+$)[\\w-]+");

    private final StringBuilder text = new StringBuilder();
    private final Refusals refusals = new Refusals();
    private boolean hasDefinition;

    @Override
    public boolean showsUnits() {
        return true;
    }

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        if (root.kind() == ConfigTree.Kind.MAPPING) {
            appendChildren(root, "");
        } else {
            append(root.nameAsRoot(), root, "", Set.of());
        }
        refusals.throwIfAny();
        if (!hasDefinition) {
            throw root.refusal("there is no value here, and DIP has no empty group");
        }
        return text.toString();
    }

    private void appendChildren(ExportedNode group, String indent) {
        Set<String> definitions = group.children().stream()
                .filter(DipDefinition::suits)
                .map(child -> child.tree().name())
                .collect(Collectors.toSet());
        for (ExportedNode child : group.children()) {
            refusals.attempt(() -> append(child.tree().name(), child, indent, definitions));
        }
    }

    private void append(String name, ExportedNode node, String indent, Set<String> definitionsBeside) {
        boolean isDefinition = DipDefinition.suits(node);
        List<String> parts = List.of(name.split("\\.", -1));
        if (!parts.stream().allMatch(NAME.asMatchPredicate())) {
            throw node.refusal(Spelling.quote(name) + " is no name in DIP; rename the key to ASCII letters, digits, _"
                    + " and -, or leave it out with --select");
        }
        // Only below a node with a value does a dotted name stay one key.
        if (parts.size() > 1 && !(isDefinition && definitionsBeside.contains(parts.get(0)))) {
            throw node.refusal("in DIP a dot nests, so the key " + Spelling.quote(name)
                    + " would read back as a group; rename it, or leave it out with --select");
        }
        if (isDefinition) {
            text.append(indent)
                    .append(name)
                    .append(' ')
                    .append(DipDefinition.of(node))
                    .append('\n');
            hasDefinition = true;
        } else {
            text.append(indent).append(name).append('\n');
            appendChildren(node, indent + "  ");
        }
    }
}
