package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import java.util.List;

/** A list. */
public final class Sequence extends Node {
    /** A shorter table is kept as nodes, as if it had been typed. */
    private static final int LONG_TABLE = 1000;

    private final List<Node> items;
    private final Summary summary;
    private final boolean isTable;

    public Sequence(Origin origin, List<Node> items) {
        this(origin, List.copyOf(items), Summary.of(items, 0, false), false);
    }

    private Sequence(Origin origin, List<Node> items, Summary summary, boolean isTable) {
        super(origin);
        this.items = items;
        this.summary = summary;
        this.isTable = isTable;
    }

    /** The rows of a table, which may be made anew each time that they are asked for. */
    public static Sequence table(Origin origin, List<Node> rows, Summary summary) {
        return new Sequence(origin, rows.size() < LONG_TABLE ? List.copyOf(rows) : rows, summary, true);
    }

    public boolean isTable() {
        return isTable;
    }

    /** Whether its items are made on demand, so that nothing can be remembered about one. */
    public boolean isLongTable() {
        return isTable && items.size() >= LONG_TABLE;
    }

    public List<Node> items() {
        return items;
    }

    @Override
    public Summary summary() {
        return summary;
    }
}
