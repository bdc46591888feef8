package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.steps.Step;
import java.util.ArrayList;
import java.util.List;

/** Evaluates all that a part of the tree holds, without building its mappings and lists. It has no value itself. */
final class Section extends Step {
    private final Step[] parts;

    Section(Program program, Cell cell, Headroom headroom) {
        super(program.clockOf(program.evaluator.axesOf(cell)));
        List<Step> found = new ArrayList<>();
        boolean isGroup = cell instanceof Cell.Group;
        for (int i = 0; i < (isGroup ? cell.inputCount() : 1); i++) {
            Cell part = isGroup ? cell.input(i) : cell;
            if (program.evaluator.axesOf(part) == 0) {
                headroom.watcher(part).accept(program.value(part));
            } else {
                found.add(part instanceof Cell.Group ? new Section(program, part, headroom) : program.step(part));
            }
        }
        this.parts = found.toArray(new Step[0]);
    }

    @Override
    protected void compute() {
        for (Step part : parts) {
            part.update();
        }
    }
}
