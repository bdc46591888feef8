package dev.powerconf.internal.plan;

import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Sequence;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of a batch over a long table: its rows, or the cells of one column.
 *
 * @param column -1 for whole rows
 */
record TableBatch(Sequence table, TableValues values, int column) {
    Value value(int row) {
        return column < 0 ? values.get(row) : values.cell(row, column);
    }

    Cell.Literal cell(int row, TreePath batch) {
        Node node = column < 0
                ? table.items().get(row)
                : Objects.requireNonNull(table.longTable()).cell(row, column);
        return new Cell.Literal(
                column < 0 ? batch : batch.child(values.keys().names().get(column)), node.origin(), node, value(row));
    }

    /** The batch of the column that a path from a row names; else null. */
    @Nullable
    TableBatch at(List<String> segments) {
        int position = column < 0 && segments.size() == 1 ? values.keys().indexOf(segments.get(0)) : -1;
        return position < 0 ? null : new TableBatch(table, values, position);
    }
}
