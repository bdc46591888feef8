package dev.powerconf.internal.dip;

import dev.powerconf.internal.dip.units.Scale;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.read.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the lines of one file have defined so far. A name here is whole, with dots. */
final class DipFile {
    private static final int MOST_SUGGESTED = 2000;

    final Input input;
    final Source source;

    /** Whether it is read for an importer, who may define what it modifies. */
    final boolean isSource;

    final Names<SourceFile> sources;

    /** By their names in square brackets. */
    final Names<Scale> units;

    private final NavigableMap<String, Parameter> byName;
    private final List<Parameter> inOrder;

    /** The groups into which an import failed, so that nobody knows what they hold. */
    private final Set<String> spoiledGroups;

    /** The nodes that its own lines have defined or modified. */
    private final Set<Parameter> own = new HashSet<>();

    /** It goes on with the nodes, sources and units of the layer beneath it, if there is one. */
    DipFile(Input input, Source source, boolean isSource, @Nullable DipFile beneath) {
        this.sources = beneath == null ? new Names<>("source") : beneath.sources;
        this.units = beneath == null ? new Names<>("unit") : beneath.units;
        this.byName = beneath == null ? new TreeMap<>() : beneath.byName;
        this.inOrder = beneath == null ? new ArrayList<>() : beneath.inOrder;
        this.spoiledGroups = beneath == null ? new HashSet<>() : beneath.spoiledGroups;
        this.input = input;
        this.source = source;
        this.isSource = isSource;
    }

    static String join(String group, String name) {
        return group.isEmpty() || name.isEmpty() ? group + name : group + "." + name;
    }

    List<Parameter> parameters() {
        return inOrder;
    }

    List<Parameter> ownParameters() {
        return inOrder.stream().filter(own::contains).toList();
    }

    void noteModified(Parameter parameter) {
        own.add(parameter);
    }

    /** The names to look through for a likely spelling. */
    List<String> names() {
        return inOrder.stream().limit(MOST_SUGGESTED).map(node -> node.name).toList();
    }

    @Nullable
    Parameter get(String name) {
        return byName.get(name);
    }

    void add(Parameter parameter) {
        parameter.position = inOrder.size();
        inOrder.add(parameter);
        own.add(parameter);
        byName.put(parameter.name, parameter);
    }

    /** The node that a query names, or all below the name before its {@code *}, in order of definition. */
    List<Parameter> matching(String query) {
        if (!query.endsWith("*")) {
            Parameter only = byName.get(query);
            return only == null ? List.of() : List.of(only);
        }
        String start = query.substring(0, query.length() - 1);
        List<Parameter> below = new ArrayList<>(
                byName.subMap(start, start + Character.MAX_VALUE).values());
        below.sort(Comparator.comparingInt(parameter -> parameter.position));
        return below;
    }

    void spoilGroup(String name) {
        spoiledGroups.add(name);
    }

    /** Whether an import that failed might have defined or modified a name. */
    boolean isInSpoiledGroup(String name) {
        if (spoiledGroups.isEmpty()) {
            return false;
        }
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            if (spoiledGroups.contains(name.substring(0, dot))) {
                return true;
            }
        }
        return spoiledGroups.contains("");
    }

    /** The keys that lead to a node in the tree. Below a node with a value, the rest of the name is one key. */
    List<String> keysOf(String name) {
        List<String> keys = new ArrayList<>();
        int from = 0;
        for (int dot = name.indexOf('.');
                dot >= 0 && !byName.containsKey(name.substring(0, dot));
                dot = name.indexOf('.', from)) {
            keys.add(name.substring(from, dot));
            from = dot + 1;
        }
        keys.add(name.substring(from));
        return keys;
    }

    /** Prints as the path of a node in the tree, which is worked out only for a problem. */
    Object pathOf(String name) {
        return new Object() {
            @Override
            public String toString() {
                return name.isEmpty() ? "" : "/" + String.join("/", keysOf(name));
            }
        };
    }
}
