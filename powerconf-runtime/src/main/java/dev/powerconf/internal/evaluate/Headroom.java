package dev.powerconf.internal.evaluate;

import dev.powerconf.Limit;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Plan;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.steps.Step;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Value;
import java.util.function.Consumer;

/**
 * Keeps a {@link Program} within the limits on nodes and nesting. It may count a node twice, since an instance that
 * seems too large is only left to a frame.
 */
final class Headroom {
    private final long nesting;
    private long nodes;

    Headroom(Plan plan) {
        Limits limits = plan.environment().limits();
        this.nesting = limits.get(Limit.NESTING);
        // A number in a register, and each mapping or list around one, is a node.
        this.nodes = limits.get(Limit.NODES) - plan.cells().size();
    }

    /** A check for the values of one cell, each of which takes the room of the one before. */
    Consumer<Value> watcher(Cell cell) {
        long[] taken = {0};
        int level = cell.path().segments().size();
        return value -> {
            nodes += taken[0] - value.weight();
            taken[0] = value.weight();
            if (nodes < 0 || level + value.depth() > nesting || value instanceof Failed) {
                throw Step.undecided();
            }
        };
    }
}
