package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Cell;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Computes the deep cells below one, deepest first, so that a long chain uses no call stack. */
final class DeepInputs {
    private DeepInputs() {}

    static void compute(Cell top, Frame frame) {
        Deque<Cell> open = new ArrayDeque<>(List.of(top));
        while (!frame.hasGivenUp()) {
            Cell cell = open.element();
            if ((cell == top || frame.known(cell) == null) && pushInputs(cell, frame, open)) {
                continue;
            }
            if (open.pop() == top) {
                return;
            }
            if (frame.known(cell) == null) {
                frame.computeAndKeep(cell);
            }
        }
    }

    /** Says whether the cell must wait for any. */
    private static boolean pushInputs(Cell cell, Frame frame, Deque<Cell> open) {
        int waiting = open.size();
        boolean chooses = cell instanceof Cell.Choice choice && !choice.isComputed();
        int first = chooses ? frame.choice(((Cell.Choice) cell).axis()) : 0;
        for (int i = chooses ? first : cell.inputCount() - 1; i >= first; i--) {
            Cell input = chooses ? ((Cell.Choice) cell).option(i) : cell.input(i);
            if (input.id() >= 0 && frame.evaluator.deep[input.id()] && frame.known(input) == null) {
                open.push(input);
            }
        }
        return open.size() > waiting;
    }
}
