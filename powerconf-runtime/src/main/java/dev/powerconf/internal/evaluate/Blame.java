package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Axis;
import dev.powerconf.internal.plan.Branch;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.read.Sequence;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds where a fault is best reported, and words the swept values of an instance. */
public final class Blame {
    private Blame() {}

    /** A text that is no quantity is reported where it is written, and so once for all its users. */
    static Finding place(Fault fault, Cell cell, Frame frame) {
        long axes = frame.evaluator().axesAround(cell);
        if (!(cell instanceof Cell.Formula formula)) {
            return new Finding(cell.origin(), cell.path().toString(), fault.getMessage(), axes);
        }
        for (int i = 0; fault.culprit() != null && i < cell.inputCount(); i++) {
            if (written(cell.input(i), frame) instanceof Cell.Literal literal
                    && literal.value() instanceof Text text
                    && text.value().equals(fault.culprit())) {
                return new Finding(
                        literal.origin(),
                        literal.path().toString(),
                        fault.getMessage(),
                        frame.evaluator().axesAround(cell.input(i)));
            }
        }
        return new Finding(
                cell.origin().narrow(formula.expression().text(), fault.start(), fault.end()),
                cell.path().toString(),
                fault.getMessage(),
                axes);
    }

    /** The value of a batch that this instance has. */
    public static Cell chosen(Cell cell, Frame frame) {
        Cell found = cell;
        while (found instanceof Cell.Choice choice && !choice.isComputed()) {
            found = choice.input(frame.choice(choice.axis()));
        }
        return found;
    }

    /** The cell where a value is written: behind batches, and behind references that only pass it on. */
    public static Cell written(Cell cell, Frame frame) {
        Cell found = chosen(cell, frame);
        while (found instanceof Cell.Formula formula && formula.expression().isAlias() && !formula.isCircular()) {
            found = chosen(formula.input(0), frame);
        }
        if (found instanceof Cell.Choice batch && !(frame.value(batch) instanceof Failed)) {
            Cell list = written(batch.input(0), frame);
            if (list instanceof Cell.Group
                    || (list instanceof Cell.Literal literal && literal.node() instanceof Sequence)) {
                int choice = frame.choice(batch.axis());
                return written(
                        list instanceof Cell.Literal literal ? literal.child(choice) : list.input(choice), frame);
            }
        }
        return found;
    }

    /** The values that a failed assertion compared. */
    static String operands(Cell assertion, Frame frame) {
        Set<String> operands = new LinkedHashSet<>();
        for (int i = 0; assertion instanceof Cell.Formula formula && i < Math.min(6, assertion.inputCount()); i++) {
            Value value = frame.value(assertion.input(i));
            if (value.depth() == 0 && !(value instanceof Failed)) {
                operands.add(formula.expression().references().get(i).path() + " is " + brief(value));
            }
        }
        return operands.isEmpty() ? "" : ": " + String.join(", ", operands);
    }

    /** The value of each of these axes as it was typed, by path. */
    public static Map<String, String> parameters(Frame frame, long axes) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Axis axis : frame.evaluator().plan.axes()) {
            if ((axes == -1 || (frame.evaluator().space.maskOf(axis) & axes) != 0) && isActive(axis, frame)) {
                for (Cell.Choice member : axis.members()) {
                    parameters.put(member.path().toString(), typed(member, frame));
                }
            }
        }
        return Collections.unmodifiableMap(parameters);
    }

    public static String describe(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(each -> each.getKey() + " = " + Spelling.shorten(each.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static boolean isActive(Axis axis, Frame frame) {
        Branch branch = axis.branch();
        return branch == null || (isActive(branch.axis(), frame) && frame.choice(branch.axis()) == branch.choice());
    }

    private static String typed(Cell.Choice member, Frame frame) {
        if (written(member, frame) instanceof Cell.Literal literal && literal.node() instanceof Scalar scalar) {
            return scalar.text();
        }
        Value value = frame.value(member);
        return value instanceof Failed ? "value " + (frame.choice(member.axis()) + 1) + " of the batch" : brief(value);
    }

    private static String brief(Value value) {
        if (value instanceof MapValue map) {
            return IntStream.range(0, map.size())
                    .mapToObj(i -> map.keys().names().get(i) + ": " + brief(map.valueAt(i)))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof ListValue list) {
            return list.items().stream().map(Blame::brief).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Quantity quantity ? quantity.brief() : Printing.str(value);
    }
}
