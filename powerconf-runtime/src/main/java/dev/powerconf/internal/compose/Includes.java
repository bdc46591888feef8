package dev.powerconf.internal.compose;

import dev.powerconf.Limit;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.Layer;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.OtherLanguages;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.read.Sequence;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces each {@code '@include'} by its files. */
final class Includes {
    private final DocumentReader reader;
    private final Map<String, Input> inputsByName = new HashMap<>();
    private final Map<String, Node> bySite = new HashMap<>();
    private final IdentityHashMap<Node, Node> expanded = new IdentityHashMap<>();
    private final Map<String, String> inProgress = new LinkedHashMap<>();

    private final Set<Node> unreadable = Collections.newSetFromMap(new IdentityHashMap<>());
    private long nodesRead;

    Includes(DocumentReader reader, Input main) {
        this.reader = reader;
        inProgress.put(main.identity(), main.name());
    }

    /** The nodes that stand where a file could not be included. The cause is reported already. */
    Set<Node> unreadable() {
        return unreadable;
    }

    @Nullable
    List<Node> read(Input input, @Nullable Origin site) {
        inputsByName.put(input.name(), input);

        return reader.read(input, site);
    }

    Node expand(Node node) {
        if (!node.summary().hasInclude()) {
            return node;
        }
        Node result = expanded.get(node);
        if (result == null) {
            result = node instanceof Mapping mapping
                    ? expandMapping(mapping)
                    : new Sequence(node.origin(), expandAll(((Sequence) node).items()));
            try {
                result.summary().check(reader.limits());
            } catch (Fault fault) {
                result = refuse(node.origin(), fault.getMessage());
            }
            expanded.put(node, result);
        }
        return result;
    }

    private List<Node> expandAll(List<Node> nodes) {
        List<Node> results = new ArrayList<>();
        for (Node node : nodes) {
            results.add(expand(node));
        }
        return results;
    }

    private Node expandMapping(Mapping mapping) {
        if (mapping.has(Directive.INCLUDE)) {
            return expandOver(null, mapping);
        }
        Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
        for (Mapping.Entry entry : mapping.entries()) {
            entries.put(entry.key().text(), entry.with(expand(entry.value())));
        }
        return new Mapping(mapping.origin(), entries);
    }

    /** Lays the files of a mapping's include over a base, and its other keys over those. */
    Node expandOver(@Nullable Node base, Mapping mapping) {
        Node names = Objects.requireNonNull(mapping.get(Directive.INCLUDE));
        Node result = base;
        Node failed = null;
        for (Node name : names instanceof Sequence list && !list.items().isEmpty() ? list.items() : List.of(names)) {
            Node file = include(name);
            failed = unreadable.contains(file) ? file : failed;
            result = result == null ? file : Merging.merge(result, file, Layer.Kind.INCLUDE);
        }
        return failed != null
                ? failed
                : expand(override(Objects.requireNonNull(result), mapping.without(Directive.INCLUDE)));
    }

    private Node override(Node included, Mapping beside) {
        if (beside.entries().isEmpty()) {
            return included;
        }
        if (!(included instanceof Mapping mapping) || beside.has(Directive.BATCH)) {
            return refuse(
                    beside.entries().get(0).key().origin(),
                    beside.has(Directive.BATCH)
                            ? "'@batch' cannot stand beside '@include'; write '@batch': [{'@include': a.yml}, {'@include': b.yml}]"
                            : "keys beside '@include' override the included ones, but this file holds no mapping");
        }
        if (!(mapping.get(Directive.BATCH) instanceof Sequence values)) {
            return Merging.byKey(mapping, beside, Layer.Kind.INCLUDE);
        }
        // The file is a batch: directives join it, and other keys override each of its values.
        Map<String, Mapping.Entry> directives = beside.toMap();
        Map<String, Mapping.Entry> others = beside.toMap();
        directives.keySet().retainAll(Directive.ALL);
        others.keySet().removeAll(Directive.ALL);
        List<Node> overridden = new ArrayList<>();
        for (Node value : values.items()) {
            overridden.add(override(value, new Mapping(beside.origin(), others)));
        }
        return Merging.byKey(
                mapping.with(Directive.BATCH, new Sequence(values.origin(), overridden)),
                new Mapping(beside.origin(), directives),
                Layer.Kind.INCLUDE);
    }

    private Node include(Node name) {
        Origin site = name.origin();
        if (!(name instanceof Scalar scalar) || scalar.isNull()) {
            return refuse(site, "'@include' takes the name of a file, or a list of names");
        }
        if (name.summary().computed() > 0) {
            return refuse(
                    site,
                    "the name of an included file cannot be computed; to sweep over files, write '@batch': [{'@include': a.yml}, {'@include': b.yml}]");
        }
        String key = site.source().name() + ":" + site.start();
        Node known = bySite.get(key);
        if (known == null) {
            try {
                known = load(named(scalar), site);
            } catch (Fault fault) {
                known = refuse(site, fault.getMessage());
            }
            bySite.put(key, known);
        }
        return known;
    }

    private Input named(Scalar name) {
        Input input = Objects.requireNonNull(
                        inputsByName.get(name.origin().source().name()))
                .sibling(name.text());
        Path file = input.file();
        if (name.text().contains("\\") && (file == null || !Files.exists(file))) {
            throw new Fault("cannot read " + Spelling.quote(name.text())
                    + ": a backslash separates folders only on Windows; write "
                    + Spelling.shorten(name.text().replace('\\', '/')) + ", which works everywhere");
        }
        return input;
    }

    private Node load(Input input, Origin site) {
        String identity = input.identity();
        if (inProgress.containsKey(identity)) {
            throw new Fault("circular include: " + String.join(" -> ", inProgress.values()) + " -> " + input.name());
        }
        reader.limits().check(Limit.NESTING, inProgress.size());
        reader.limits().check(Limit.NODES, nodesRead);
        List<Node> documents = read(input, site);
        if (documents == null) {
            return placeholder(site);
        }
        List<Node> filled = new ArrayList<>(documents);
        filled.removeIf(Composer::isEmpty);
        if (filled.size() != 1) {
            throw new Fault(input.name()
                    + (filled.isEmpty()
                            ? " is empty"
                            : " has several documents, but an included file can have only one; use '@batch' in it"));
        }
        String foreign = filled.get(0) instanceof Scalar text && text.type() == Scalar.Type.PLAIN
                ? OtherLanguages.refusal(text.origin().source())
                : null;
        if (foreign != null) {
            throw new Fault(foreign);
        }
        nodesRead += filled.get(0).summary().nodes();
        inProgress.put(identity, input.name());
        Node content = expand(filled.get(0));
        inProgress.remove(identity);
        return content;
    }

    private Node refuse(Origin origin, String message) {
        reader.findings().add(origin, "", message);
        return placeholder(origin);
    }

    private Node placeholder(Origin origin) {
        Node placeholder = new Scalar(origin, "${}", Scalar.Type.STR);
        unreadable.add(placeholder);
        return placeholder;
    }
}
