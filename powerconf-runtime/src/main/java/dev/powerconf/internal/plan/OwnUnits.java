package dev.powerconf.internal.plan;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.UnitDefinitions;
import java.util.ArrayList;
import java.util.List;

/** Reads a file's {@code '@units'}. */
final class OwnUnits {
    private OwnUnits() {}

    /** Definitions may use each other in any order. */
    static Units define(Units known, Node node, Findings findings) {
        if (!(node instanceof Mapping mapping)) {
            findings.add(node.origin(), "", "'@units' takes a mapping, as in {cell: 20 um, coin: new}");
            return known;
        }
        Units units = known;
        List<Mapping.Entry> open = mapping.entries();
        while (!open.isEmpty()) {
            List<Mapping.Entry> failed = new ArrayList<>();
            List<Finding> causes = new ArrayList<>();
            for (Mapping.Entry entry : open) {
                try {
                    if (!(entry.value() instanceof Scalar meaning)
                            || meaning.isNull()
                            || meaning.summary().computed() > 0) {
                        throw new Fault(
                                "a unit is defined by a quantity without expressions, such as 20 um, or by the word new");
                    }
                    units = UnitDefinitions.define(units, entry.key().text(), meaning.text());
                } catch (Fault fault) {
                    failed.add(entry);
                    causes.add(new Finding(
                            entry.key().origin(), "/@units/" + entry.key().text(), fault.getMessage()));
                }
            }
            if (failed.size() == open.size()) {
                causes.forEach(findings::add);
                break;
            }
            open = failed;
        }
        return units;
    }
}
