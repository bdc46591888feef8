package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list. */
public final class Sequence extends Node {
    /** So many rows of a table are kept as nodes, as if they had been typed. Warnings look at no others. */
    public static final int KEPT_ROWS = 1000;

    private final List<Node> items;
    private final Summary summary;
    private final @Nullable Rows rows;

    public Sequence(Origin origin, List<Node> items) {
        super(origin);
        this.items = List.copyOf(items);
        this.summary = Summary.of(items, 0, false);
        this.rows = null;
    }

    /** A table, in which so many cells are expressions. */
    public Sequence(Origin origin, Rows rows, long expressions) {
        super(origin);
        this.items = new RowNodes(rows);
        this.summary =
                new Summary(1 + rows.size() * (1L + rows.keys().names().size()), rows.size() == 0 ? 1 : 2, expressions);
        this.rows = rows;
    }

    public boolean isTable() {
        return rows != null;
    }

    /** The cells of a table that has more rows than are kept, and no expression; else null. */
    public @Nullable Rows longTable() {
        return items.size() > KEPT_ROWS && summary.computed() == 0 ? rows : null;
    }

    public List<Node> items() {
        return items;
    }

    @Override
    public Summary summary() {
        return summary;
    }

    /** The same with each item passed through a function. */
    public Sequence map(UnaryOperator<Node> change) {
        List<Node> changed = new ArrayList<>();
        for (Node item : items) {
            changed.add(change.apply(item));
        }
        return new Sequence(origin(), changed);
    }

    private static final class RowNodes extends AbstractList<Node> implements RandomAccess {
        private final Rows rows;
        private final Node[] kept;

        RowNodes(Rows rows) {
            this.rows = rows;
            this.kept = new Node[Math.min(rows.size(), KEPT_ROWS)];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = rows.row(i);
            }
        }

        @Override
        public int size() {
            return rows.size();
        }

        @Override
        public Node get(int index) {
            return index < kept.length ? kept[index] : rows.row(Objects.checkIndex(index, size()));
        }
    }
}
