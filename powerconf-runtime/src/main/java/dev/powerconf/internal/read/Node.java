package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;

/** A node of a file. Aliases and includes share nodes, so each knows how many it stands for. */
public abstract sealed class Node permits Scalar, Sequence, Mapping, Tagged {
    private final Source source;
    private final int start;
    private final int end;

    Node(Origin origin) {
        this.source = origin.source();
        this.start = origin.start();
        this.end = origin.end();
    }

    /** Where it is written. For a list or a mapping below a key, that key. */
    public final Origin origin() {
        return new Origin(source, start, end);
    }

    public abstract Summary summary();
}
