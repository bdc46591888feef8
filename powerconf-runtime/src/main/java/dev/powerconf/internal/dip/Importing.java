package dev.powerconf.internal.dip;

import dev.powerconf.internal.dip.data.Datum;
import dev.powerconf.internal.dip.data.Given;
import dev.powerconf.internal.dip.syntax.Reference;
import dev.powerconf.internal.dip.syntax.Type;
import dev.powerconf.internal.problems.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Copies nodes, with their properties, to another place. */
final class Importing {
    private final DipFile file;
    private final Reading reading;
    private final Assigning assigning;

    Importing(DipFile file, Reading reading, Assigning assigning) {
        this.file = file;
        this.reading = reading;
        this.assigning = assigning;
    }

    /** The name that the lines below an import are joined to: that of its one node, or else its group. */
    static String nameAbove(Reference reference, String group) {
        String query = Objects.requireNonNull(reference.query());
        return reference.isWildcard() ? group : DipFile.join(group, query.substring(query.lastIndexOf('.') + 1));
    }

    /** Returns the nodes that it defined or modified. */
    List<Parameter> copy(Reference reference, String group, Origin site) {
        List<Parameter> originals = new ArrayList<>();
        if (!reading.attempt(
                site,
                file.pathOf(group),
                () -> new Lookup(file, reading, site, group)
                        .nodes(reference)
                        .forEach(node -> originals.add(node.snapshot())))) {
            file.spoilGroup(group);
        }
        int dropped = Objects.requireNonNull(reference.query()).lastIndexOf('.') + 1;
        List<Parameter> copies = new ArrayList<>();
        for (Parameter original : originals) {
            reading.charge(1L + original.rules.size(), site);
            String name = DipFile.join(group, original.name.substring(dropped));
            for (Parameter copy : copyValue(original, name, site)) {
                copyRules(original, copy);
                copies.add(copy);
            }
        }
        return copies;
    }

    private List<Parameter> copyValue(Parameter original, String name, Origin site) {
        Type type = original.type;
        Datum value = original.value;
        if (original.spoiled) {
            assigning.spoil(name, site);
            return List.of();
        }
        if (type == null) {
            List<Parameter> copy = List.of();
            for (Parameter.Waiting change : original.waiting) {
                copy = assigning.set(name, null, change::value, original.definedAt, change.origin());
            }
            return copy;
        }
        if (value == null) {
            return assigning.declare(name, type, site, () -> original.scale);
        }
        List<Parameter> copy =
                assigning.set(name, type, () -> new Given.Typed(value, reading.limits()), original.definedAt, site);
        // Problems with the import are shown at its line, and later ones where the value is written.
        copy.forEach(node -> node.setAt = original.setAt);
        return copy;
    }

    /** Options accumulate, so those of an import would let through what the node's own forbid. */
    private static void copyRules(Parameter original, Parameter copy) {
        boolean hasOptions = copy.rules.stream().anyMatch(Rule.Options.class::isInstance);
        for (Rule rule : original.rules) {
            if (!(hasOptions && rule instanceof Rule.Options)) {
                copy.rules.add(rule);
            }
        }
        copy.constantAt = copy.constantAt == null ? original.constantAt : copy.constantAt;
        copy.hasAllOptions &= original.hasAllOptions;
    }
}
