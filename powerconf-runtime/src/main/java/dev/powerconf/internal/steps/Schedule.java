package dev.powerconf.internal.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings some steps up to date in one loop, each after its operands. That is the order in which they would ask one
 * another, and much faster than their asking.
 */
public final class Schedule {
    private final List<Step> ordered = new ArrayList<>();

    /** By the speed of a clock, the steps that are stale once it has ticked. Each is made when it is first needed. */
    private final Step[] @Nullable [] stale;

    public Schedule(List<Step> wanted, int clocks) {
        this.stale = new Step[clocks][];
        Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Step step : wanted) {
            add(step, seen);
        }
    }

    private void add(Step step, Set<Step> seen) {
        if (seen.add(step)) {
            for (Step operand : step.operands()) {
                add(operand, seen);
            }
            ordered.add(step);
        }
    }

    /** Takes the speed of the slowest clock that has ticked since this last ran to its end; at first, 0. */
    public void run(int slowest) {
        Step[] steps = stale[slowest];
        if (steps == null) {
            steps = ordered.stream()
                    .filter(step -> step.clock().speed() >= slowest)
                    .toArray(Step[]::new);
            stale[slowest] = steps;
        }
        for (Step step : steps) {
            if (!step.isCurrent()) {
                step.recompute();
            }
        }
    }
}
