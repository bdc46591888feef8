package dev.powerconf.export.internal.nodes;

import dev.powerconf.ConfigTree;
import java.util.List;

/** A node with those of its children that are exported. */
public record ExportedNode(ConfigTree tree, ConfigTree.Kind kind, List<ExportedNode> children) {
    public static ExportedNode all(ConfigTree tree) {
        return new ExportedNode(
                tree, tree.kind(), tree.children().stream().map(ExportedNode::all).toList());
    }

    /** The matched nodes and those that lead to them. */
    public static ExportedNode matching(ConfigTree tree, PathMatches matches) {
        if (matches.covers(tree)) {
            return all(tree);
        }
        List<ConfigTree> children = tree.children();
        List<ExportedNode> kept = children.stream()
                .map(child -> matching(child, matches))
                .filter(child -> !child.children.isEmpty() || matches.covers(child.tree))
                .toList();
        // A list that loses items is keyed by index, so that no item moves to another's place.
        return new ExportedNode(tree, kept.size() < children.size() ? ConfigTree.Kind.MAPPING : tree.kind(), kept);
    }

    public boolean isContainer() {
        return kind == ConfigTree.Kind.MAPPING || kind == ConfigTree.Kind.LIST;
    }

    /** Its key. The root has none, and some formats need a name even for a lone value. */
    public String nameAsKey() {
        return tree.path().equals("/") && tree.name().isEmpty() ? "value" : tree.name();
    }
}
