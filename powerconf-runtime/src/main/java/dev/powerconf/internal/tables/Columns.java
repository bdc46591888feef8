package dev.powerconf.internal.tables;

import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.NumberColumn;
import dev.powerconf.internal.read.Rows;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table by its named columns. */
record Columns(List<Scalar> names, Keys keys, List<Column> columns, int size) implements Rows {
    @Override
    public Mapping row(int row) {
        List<Mapping.Entry> entries = new ArrayList<>(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            entries.add(new Mapping.Entry(names.get(i), cell(row, i)));
        }
        Origin first = columns.get(0).origin(row);
        return Mapping.row(
                new Origin(
                        first.source(),
                        first.start(),
                        columns.get(columns.size() - 1).origin(row).end()),
                keys,
                entries);
    }

    @Override
    public Scalar cell(int row, int column) {
        return columns.get(column).cell(row);
    }

    @Override
    public @Nullable NumberColumn numbers(int column) {
        return columns.get(column).numbers();
    }

    @Override
    public @Nullable Value plain(int row, int column) {
        return columns.get(column).plain(row);
    }

    @Override
    public boolean isPlain(int column) {
        return columns.get(column).isPlain();
    }
}
