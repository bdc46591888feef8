package dev.powerconf.export.internal.templates;

import dev.powerconf.ConfigTree;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The node that a part of a template stands in, inside those of the sections around it. */
record Scope(ConfigTree tree, @Nullable Scope outer) {
    /** The innermost scope that has a path's first key decides; a boolean is bare, so that it opens no scope. */
    Object lookUp(String name) {
        String path = ownerOf(name) == null && !name.contains("/") ? name.replace('.', '/') : name;
        Scope owner = ownerOf(path);
        if (owner == null) {
            throw new Fault("no value at " + Spelling.quote(name) + advice(firstKey(path), visibleKeys()));
        }
        ConfigTree found = owner.tree;
        for (String key : path.split("/", -1)) {
            String step = key.isEmpty() ? "/" : key;
            if (!found.contains(step)) {
                throw new Fault("no value at " + Spelling.quote(name)
                        + advice(key, keysOf(found).toList()));
            }
            found = found.at(step);
        }
        return found.kind() == ConfigTree.Kind.BOOLEAN ? (Object) found.getBoolean(".") : new Scope(found, this);
    }

    private @Nullable Scope ownerOf(String path) {
        String key = firstKey(path);
        return key.isEmpty() || tree.contains(key) ? this : outer == null ? null : outer.ownerOf(path);
    }

    private static String firstKey(String path) {
        return path.split("/", 2)[0];
    }

    private List<String> visibleKeys() {
        return Stream.iterate(this, Objects::nonNull, Scope::outer)
                .filter(scope -> scope.tree.kind() == ConfigTree.Kind.MAPPING)
                .flatMap(scope -> keysOf(scope.tree))
                .distinct()
                .toList();
    }

    private static Stream<String> keysOf(ConfigTree node) {
        return node.children().stream().map(ConfigTree::name);
    }

    private static String advice(String key, List<String> keys) {
        String hint = Spelling.hint(key, keys);
        return !hint.isEmpty() || keys.isEmpty() ? hint : "; the keys there are " + Spelling.list(keys);
    }

    /** The scopes that a section over this node repeats for, or null where it is simply entered. */
    @Nullable
    Iterator<Scope> repeats() {
        boolean entered = switch (tree.kind()) {
            case LIST, NULL -> false;
            case BOOLEAN -> tree.getBoolean(".");
            case MAPPING -> !tree.children().isEmpty();
            case TEXT -> !tree.toString().isEmpty();
            case INTEGER, FLOAT -> tree.getMeasure(".").magnitude() != 0;
            case QUANTITY -> true;
        };
        return entered
                ? null
                : tree.children().stream().map(item -> new Scope(item, this)).iterator();
    }
}
