package dev.powerconf.internal.plan;

import org.jspecify.annotations.Nullable;

/** The choices that are already made where a node is written: one value of an axis, inside any others. */
public record Branch(Axis axis, int choice, @Nullable Branch outer) {
    /** The choice that a branch fixes for an axis, or -1. */
    static int choiceOf(@Nullable Branch innermost, Axis axis) {
        for (Branch branch = innermost; branch != null; branch = branch.outer) {
            if (branch.axis == axis) {
                return branch.choice;
            }
        }
        return -1;
    }
}
