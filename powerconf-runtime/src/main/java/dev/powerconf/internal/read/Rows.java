package dev.powerconf.internal.read;

import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.Value;
import org.jspecify.annotations.Nullable;

/** The cells of a table, which become nodes only when they are asked for. Any thread may ask. */
public interface Rows {
    int size();

    /** The names of the columns. */
    Keys keys();

    Mapping row(int row);

    Scalar cell(int row, int column);

    /** Null for a column that holds more than numbers. */
    @Nullable
    NumberColumn numbers(int column);

    /** The value of a cell that is an ordinary number, still without its unit, or an ordinary word. Else null. */
    @Nullable
    Value plain(int row, int column);

    /** Whether each cell of a column is empty or {@link #plain}, so that none can be refused. */
    boolean isPlain(int column);
}
