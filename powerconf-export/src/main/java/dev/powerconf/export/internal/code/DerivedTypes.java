package dev.powerconf.export.internal.code;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.problems.Refusals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The assignments of a namelist group whose mappings are derived types: {@code layers(1)%d}. */
final class DerivedTypes {
    private static final Naming COMPONENT_NAMING = FortranNames.naming(name -> "");

    private final FormatOptions options;
    private final Refusals refusals = new Refusals();
    private final StringBuilder text = new StringBuilder();

    private DerivedTypes(FormatOptions options) {
        this.options = options;
    }

    static String assign(ExportedNode root, Naming variables, FormatOptions options) {
        DerivedTypes group = new DerivedTypes(options);
        if (root.tree().kind() == ConfigTree.Kind.MAPPING) {
            group.assignEntries(root, "", variables);
        } else {
            group.assignNode(
                    root, variables.claim(root.nameAsRoot(), root.tree(), options, new HashMap<>()), List.of());
        }
        group.refusals.throwIfAny();
        return group.text.toString();
    }

    private void assignEntries(ExportedNode mapping, String prefix, Naming naming) {
        Map<String, ConfigTree> taken = new HashMap<>();
        for (ExportedNode child : mapping.children()) {
            refusals.attempt(() -> assignNode(
                    child, prefix + naming.claim(child.tree().name(), child.tree(), options, taken), List.of()));
        }
    }

    private void assignNode(ExportedNode node, String name, List<String> subscripts) {
        if (!node.holdsMapping()) {
            text.append(NamelistAssignment.write(Constant.of(name, node, "Fortran"), subscripts));
        } else if (node.tree().kind() == ConfigTree.Kind.MAPPING) {
            assignEntries(node, name + NamelistAssignment.subscripts(subscripts) + "%", COMPONENT_NAMING);
        } else {
            String first = layout(node.children().get(0));
            for (ExportedNode item : node.children()) {
                if (!layout(item).equals(first)) {
                    throw item.refusal("an array in Fortran has one type, and this item's differs from those before"
                            + " it; give it its own key");
                }
                String subscript = Integer.toString(Integer.parseInt(item.tree().name()) + 1);
                assignNode(
                        item,
                        name,
                        Stream.concat(subscripts.stream(), Stream.of(subscript)).toList());
            }
        }
    }

    /** Equal for items of one rank that are all derived types, or all not. */
    private static String layout(ExportedNode item) {
        return switch (item.tree().kind()) {
            case MAPPING -> "%";
            case LIST ->
                "(" + (item.children().isEmpty() ? "" : layout(item.children().get(0)));
            default -> "";
        };
    }
}
