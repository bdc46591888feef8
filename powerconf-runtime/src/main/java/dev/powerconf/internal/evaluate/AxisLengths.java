package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Axis;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Plan;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;

/** Finds how many values each axis has, which for a computed batch means evaluating it. */
final class AxisLengths {
    private AxisLengths() {}

    /** An axis with a problem gets one value, so that the rest of the file can still be checked. */
    static int[] of(Plan plan, Frame axisFree, Findings findings) {
        Cell[] swept = firstAxes(plan);
        int[] lengths = new int[plan.axes().size()];
        for (Axis axis : plan.axes()) {
            Cell.Choice first = axis.members().get(0);
            int firstLength = 0;
            lengths[axis.id()] = Integer.MAX_VALUE;
            for (Cell.Choice member : axis.members()) {
                int length =
                        member.isComputed() ? computedLength(member, swept, axisFree, findings) : member.inputCount();
                firstLength = member == first ? length : firstLength;
                if (length != firstLength && length > 0 && firstLength > 0) {
                    findings.add(
                            member.origin(),
                            member.path().toString(),
                            "axes zipped as " + Spelling.quote(String.valueOf(axis.label()))
                                    + " must have the same length, but " + first.path() + " has " + firstLength
                                    + " values and " + member.path() + " has " + length);
                }
                lengths[axis.id()] = Math.min(lengths[axis.id()], Math.max(1, length));
            }
        }
        return lengths;
    }

    /** For each cell, a batch that it depends on, if any. */
    private static Cell[] firstAxes(Plan plan) {
        Cell[] swept = new Cell[plan.cells().size()];
        for (Cell cell : plan.cells()) {
            swept[cell.id()] = cell instanceof Cell.Choice ? cell : null;
            for (int i = 0; i < cell.inputCount() && swept[cell.id()] == null; i++) {
                swept[cell.id()] =
                        cell.input(i).id() < 0 ? null : swept[cell.input(i).id()];
            }
        }
        return swept;
    }

    private static int computedLength(Cell.Choice batch, Cell[] swept, Frame axisFree, Findings findings) {
        Cell list = batch.input(0);
        String cause;
        if (list.id() >= 0 && swept[list.id()] != null) {
            cause = "a computed batch cannot depend on an axis, but this one depends on " + swept[list.id()].path()
                    + "; sweep the full range and drop instances with '@where'";
        } else {
            Value value = axisFree.value(list);
            if (value instanceof ListValue values && !values.items().isEmpty()) {
                return values.items().size();
            }
            if (value instanceof Failed failed) {
                List<Finding> causes = new ArrayList<>();
                failed.addFindingsTo(causes);
                causes.forEach(findings::add);
                return 0;
            }
            cause = value instanceof ListValue
                    ? "the batch is empty, so there would be no instance"
                    : "'@batch' takes a list, as in [1 mm, 2 mm], but got " + Printing.describe(value);
        }
        findings.add(batch.origin(), batch.path().toString(), cause);
        return 0;
    }
}
