package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The cells of a tree that are neither literals nor plain groups. If none has failed or grown since a sound instance,
 * this one is sound too, and its mappings and lists need not be built to know that.
 */
final class Leaves {
    private final Cell[] cells;
    private final long[] masks;

    Leaves(Evaluator evaluator) {
        List<Cell> found = new ArrayList<>();
        collect(evaluator.plan.root(), found);
        this.cells = found.toArray(new Cell[0]);
        this.masks = new long[cells.length];
        for (int i = 0; i < cells.length; i++) {
            masks[i] = evaluator.axesOf(cells[i]);
        }
    }

    private static void collect(Cell cell, List<Cell> found) {
        if (cell instanceof Cell.Group) {
            for (int i = 0; i < cell.inputCount(); i++) {
                collect(cell.input(i), found);
            }
        } else if (!(cell instanceof Cell.Literal)) {
            found.add(cell);
        }
    }

    /** Whether the leaves that depend on these axes are sound, and no larger than in an earlier frame. */
    boolean areLike(Frame frame, Value[] earlier, long changed) {
        int[] slots = frame.evaluator().slots;
        for (int i = 0; i < masks.length; i++) {
            if ((masks[i] & changed) != 0) {
                Value value = frame.value(cells[i]);
                Value before = earlier[slots[cells[i].id()]];
                if (value instanceof Failed
                        || before == null
                        || value.weight() > before.weight()
                        || value.depth() > before.depth()) {
                    return false;
                }
            }
        }
        return true;
    }
}
