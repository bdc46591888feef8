package dev.powerconf.export;

import dev.powerconf.ConfigTree;
import java.util.List;

/** A node with those of its children that are exported. */
record Selected(ConfigTree tree, ConfigTree.Kind kind, List<Selected> children) {
    static Selected all(ConfigTree tree) {
        return new Selected(
                tree, tree.kind(), tree.children().stream().map(Selected::all).toList());
    }

    /** The matched nodes and those that lead to them. */
    static Selected matching(ConfigTree tree, Matches matches) {
        if (matches.covers(tree)) {
            return all(tree);
        }
        List<ConfigTree> children = tree.children();
        List<Selected> kept = children.stream()
                .map(child -> matching(child, matches))
                .filter(child -> !child.children.isEmpty() || matches.covers(child.tree))
                .toList();
        // A list that loses items is keyed by index, so that no item moves to another's place.
        return new Selected(tree, kept.size() < children.size() ? ConfigTree.Kind.MAPPING : tree.kind(), kept);
    }

    boolean isContainer() {
        return kind == ConfigTree.Kind.MAPPING || kind == ConfigTree.Kind.LIST;
    }

    /** Its key. The root has none, and some formats need a name even for a lone value. */
    String nameAsKey() {
        return tree.path().equals("/") && tree.name().isEmpty() ? "value" : tree.name();
    }
}
