package dev.powerconf.internal.compose;

import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.read.Layer;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Sequence;
import dev.powerconf.internal.read.Tagged;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays a later node over a base. */
final class Merging {
    private Merging() {}

    static Node merge(Node base, Node later, Layer.Kind way) {
        if (later instanceof Tagged tagged) {
            return tagged.over(base);
        }
        if (base instanceof Tagged tagged) {
            // What the tag has cut off stays cut off, though it be included only afterwards.
            return new Tagged(later.origin(), tagged.isReset() ? later : merge(Tagged.bare(base), later, way));
        }
        if (base instanceof Mapping first && later instanceof Mapping second && !second.has(Directive.INCLUDE)) {
            if (first.has(Directive.BATCH) && second.has(Directive.BATCH)) {
                Map<String, Mapping.Entry> entries = first.toMap();
                for (Mapping.Entry entry : second.entries()) {
                    Mapping.Entry earlier = entries.put(entry.key().text(), entry);
                    if (earlier != null && entry.value() instanceof Tagged tagged) {
                        tagged.over(earlier.value());
                    }
                }
                return new Mapping(second.origin(), entries);
            }
            return first.has(Directive.BATCH) || second.has(Directive.BATCH) ? later : byKey(first, second, way);
        }
        if (base instanceof Sequence first
                && later instanceof Sequence second
                && holdsMappings(first)
                && holdsMappings(second)) {
            List<Node> items = new ArrayList<>(first.items());
            for (int i = 0; i < second.items().size(); i++) {
                if (i < items.size()) {
                    items.set(i, merge(items.get(i), second.items().get(i), way));
                } else {
                    items.add(second.items().get(i));
                }
            }
            return new Sequence(second.origin(), items);
        }
        return later;
    }

    static Mapping byKey(Mapping base, Mapping later, Layer.Kind way) {
        Map<String, Mapping.Entry> entries = base.toMap();
        for (Mapping.Entry entry : later.entries()) {
            Node earlier = base.get(entry.key().text());
            entries.put(
                    entry.key().text(),
                    earlier == null
                            ? base.lay(entry, way, null)
                            : base.lay(
                                    entry.with(merge(earlier, entry.value(), way)),
                                    way,
                                    new Layer.Overlay(earlier, entry.value())));
        }
        return new Mapping(later.origin(), entries);
    }

    private static boolean holdsMappings(Sequence sequence) {
        for (Node item : sequence.items()) {
            if (!(Tagged.bare(item) instanceof Mapping)) {
                return false;
            }
        }
        return !sequence.items().isEmpty();
    }
}
