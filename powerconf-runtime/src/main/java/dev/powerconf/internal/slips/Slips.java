package dev.powerconf.internal.slips;

import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.evaluate.Evaluator;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Written;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.Layer;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.values.OperandWatcher;
import dev.powerconf.internal.values.TreePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Looks through the plans of one load, once, for every kind of slip. */
public final class Slips {
    /** Finds the slips that only computed values show. */
    public static final OperandWatcher WATCHER = new BareNumber();

    /** A smaller node is quicker to look at again than to remember. */
    private static final int REMEMBERED_FROM = 16;

    private final Suspects suspects = new Suspects();
    private final Set<Object> seen = new HashSet<>();

    private Slips() {}

    /** Warns of all slips in a file. What one of the types reads rightly is none. */
    public static void inFile(
            Composition composition, Instances instances, List<BoundType<?>> types, Warnings warnings) {
        Slips slips = new Slips();
        List<Scope> scopes = scopes(instances, types, slips.suspects);
        for (Scope scope : scopes) {
            slips.inDocument(scope, composition.written());
        }
        for (Layer.Overlay lists : scopes.isEmpty() ? List.<Layer.Overlay>of() : composition.listsOverLists()) {
            DroppedValues.between(lists.beneath(), lists.over(), TreePath.ROOT, scopes.get(0));
        }
        if (composition.written().size() > 1) {
            TextForNumber.inLastDocument(composition.written(), slips.suspects);
        }
        report(scopes, slips.suspects, warnings);
    }

    /** Warns of the keys that types leave unread, in a file that was loaded without them. */
    public static void inKeys(Instances instances, List<BoundType<?>> types, Warnings warnings) {
        Suspects suspects = new Suspects();
        report(scopes(instances, types, suspects), suspects, warnings);
    }

    private static List<Scope> scopes(Instances instances, List<BoundType<?>> types, Suspects suspects) {
        List<Scope> scopes = new ArrayList<>();
        for (Evaluator document : instances.documents()) {
            scopes.add(new Scope(document.plan(), types, suspects));
        }
        return scopes;
    }

    private static void report(List<Scope> scopes, Suspects suspects, Warnings warnings) {
        for (Scope scope : scopes) {
            if (!scope.types.isEmpty()) {
                scope.survey(new UnreadKey(scope));
                scope.survey(new PythonNone(scope));
            }
        }
        for (Scope scope : scopes) {
            if (!suspects.isEmpty()) {
                scope.survey(suspects.acquittal());
            }
        }
        suspects.report(warnings);
    }

    private void inDocument(Scope scope, List<Node> written) {
        visit(scope.plan.root(), scope);
        if (scope.plan.document() instanceof Mapping root && root.isLayered()) {
            DroppedValues.inConditions(root, scope);
        }
        if (written.size() > 1) {
            DroppedValues.atRoot(written, scope);
        }
        BareNumber.inAngles(scope);
        LostLabel.inExpressions(scope);
        PythonNone.inExpressions(scope);
    }

    private void visit(Cell cell, Scope scope) {
        Node node = Written.node(cell);
        if (cell instanceof Cell.Literal literal && node instanceof Scalar scalar) {
            LostLabel.inColumn(literal, scalar, scope);
            TextForNumber.inScalar(literal, scalar, scope);
        } else if (cell instanceof Cell.Formula formula) {

            TextForNumber.inExpression(formula, scope);
        } else if (!(cell instanceof Cell.Literal)
                || (node != null && (node.summary().nodes() < REMEMBERED_FROM || seen.add(node)))) {

            List<Cell> children = new ArrayList<>();
            for (int i = 0, size = cell instanceof Cell.Literal ? Written.surveyed(cell) : cell.inputCount();
                    i < size;
                    i++) {
                children.add(Written.child(cell, i));
            }
            inContainer(cell, children, scope);
        }
    }

    private void inContainer(Cell cell, List<Cell> children, Scope scope) {
        if (!(Written.node(cell) instanceof Mapping mapping)) {
            for (Cell item : children) {
                visit(item, scope);
            }
            TextForNumber.inList(cell, children, scope);
            LostLabel.inList(children, scope);
            return;
        }
        for (int i = 0; i < children.size(); i++) {
            Mapping.Entry entry = mapping.entries().get(i);
            Cell value = children.get(i);
            if (entry.layer().kind() != Layer.Kind.NONE) {
                MissedOverride.inEntry(mapping, entry, value.path(), scope);
                DroppedValues.inEntry(entry, value.path(), scope);
            }
            TextForNumber.inEntry(mapping, entry, value, scope);
            visit(value, scope);
        }
    }
}
