package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import java.util.List;

/** A list. */
public final class Sequence extends Node {
    private final List<Node> items;
    private final Summary summary;

    public Sequence(Origin origin, List<Node> items) {
        super(origin);
        this.items = List.copyOf(items);
        this.summary = Summary.of(items, 0, false);
    }

    public List<Node> items() {
        return items;
    }

    @Override
    public Summary summary() {
        return summary;
    }
}
