package dev.powerconf.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a table.
 *
 * @param header null where the first row is data already
 * @param body the rows below the header and its units, with their comments
 * @param width the number of cells that most rows have
 * @param titles the number of rows above the header that are no comments
 */
record Layout(
        Splitter splitter, @Nullable Row header, @Nullable Row units, List<Row> body, int width, int titles) {
    boolean fits(Row row) {
        return header != null
                && row.kind == Row.Kind.CELLS
                && row.filled() <= header.filled()
                && row.count >= header.filled();
    }

    boolean linesUp() {
        return header != null && body.stream().allMatch(row -> row.kind == Row.Kind.COMMENT || fits(row));
    }

    List<Row> rows() {
        return body.stream().filter(row -> row.kind == Row.Kind.CELLS).toList();
    }

    int rowsBelowHeader() {
        return rows().size() + (units == null ? 0 : 1);
    }
}
