package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What must be done again when some axes change: the slots to forget, and the leaves of the tree to check. */
final class Change {

    private static final int MOST_JOINED = 4096;

    private final int[] slots;

    /** The cells of the tree that are neither literals nor plain groups, with their slots. */
    private final Cell[] leaves;

    private final int[] leafSlots;

    /** The first leaves depend on few axes between them. One look-up says whether they all give small numbers. */
    private final int joinedLeaves;

    private final @Nullable AxisCache<Boolean> allNumbers;

    Change(Evaluator evaluator, long axes) {
        int[] stale = new int[evaluator.slotMasks.length];
        int count = 0;
        for (int slot = 0; slot < stale.length; slot++) {
            if ((evaluator.slotMasks[slot] & axes) != 0) {
                stale[count++] = slot;
            }
        }
        List<Cell> found = new ArrayList<>();
        collect(evaluator.plan.root(), evaluator, axes, found);

        this.slots = Arrays.copyOf(stale, count);
        long joined = 0;
        List<Cell> cheap = new ArrayList<>();
        List<Cell> others = new ArrayList<>();
        for (Cell leaf : found) {
            boolean fits = evaluator.space.combinations(joined | evaluator.axesOf(leaf)) <= MOST_JOINED;
            joined |= fits ? evaluator.axesOf(leaf) : 0;
            (fits ? cheap : others).add(leaf);
        }
        this.allNumbers = cheap.size() < 2 ? null : evaluator.newCache(joined);
        this.joinedLeaves = cheap.size();
        cheap.addAll(others);
        this.leaves = cheap.toArray(new Cell[0]);
        this.leafSlots = new int[leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            leafSlots[i] = evaluator.slots[leaves[i].id()];
        }
    }

    private static void collect(Cell cell, Evaluator evaluator, long axes, List<Cell> found) {
        if ((evaluator.axesOf(cell) & axes) == 0) {
            return;
        }
        if (cell instanceof Cell.Group) {
            for (int i = 0; i < cell.inputCount(); i++) {
                collect(cell.input(i), evaluator, axes, found);
            }
        } else {
            found.add(cell);
        }
    }

    void forget(@Nullable Value[] values) {
        for (int slot : slots) {
            values[slot] = null;
        }
    }

    /**
     * Whether no leaf has failed or grown since a sound instance. Then this one is sound too, and its mappings and
     * lists need not be built to know that.
     */
    boolean keepsSound(Frame frame, Value[] earlier) {
        boolean numbers = true;
        for (int i = allNumbers != null && allNumbers.get(frame) != null ? joinedLeaves : 0; i < leaves.length; i++) {
            Value value = frame.value(leaves[i]);
            Value before = earlier[leafSlots[i]];
            boolean small =
                    value instanceof Quantity number && number.magnitude().extraBits() == 0;
            if (!small
                    && (value instanceof Failed
                            || before == null
                            || value.weight() > before.weight()
                            || value.depth() > before.depth())) {
                return false;
            }
            numbers &= small;
            if (i == joinedLeaves - 1 && numbers && allNumbers != null) {
                allNumbers.put(frame, true, 0);
            }
        }
        return true;
    }
}
