package dev.powerconf.internal.tree;

import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.units.Units;
import java.util.Map;

/** What the modules that write and run may know of a public tree, and its users may not. Every tree is one. */
public interface Backstage {
    static Backstage of(Object tree) {
        return (Backstage) tree;
    }

    Cursor cursor();

    /** The number of instances of its file, whatever part of them is selected. */
    long instancesInFile();

    /** The position of its document among those of the file that have instances. */
    int document();

    /** The roots of a few sound instances of its file by their index, among which each axis takes its first values. */
    Map<Long, Backstage> probes();

    default Warnings warnings() {
        return cursor().frame().evaluator().plan().environment().warnings();
    }

    default Units units() {
        return cursor().frame().evaluator().plan().environment().units();
    }
}
