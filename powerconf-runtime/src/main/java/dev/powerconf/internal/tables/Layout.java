package dev.powerconf.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a table, as its first rows show them.
 *
 * @param above the rows that are skipped, but for comments and rules
 * @param header null where the include names the columns, or the first row is data already
 * @param body the first rows below the header and its units, without comments and rules
 * @param width the number of columns
 * @param isDoubtful whether a row above might be the header as well
 */
record Layout(
        Separator separator,
        List<Row> above,
        @Nullable Row header,
        @Nullable Row units,
        List<Row> body,
        int width,
        boolean isDoubtful) {
    boolean fits(Row row) {
        return row.kind == Row.Kind.CELLS && row.filled() <= width && row.count >= width;
    }

    boolean linesUp() {
        return width > 0 && body.stream().allMatch(this::fits);
    }

    int rowsBelowHeader() {
        return body.size() + (units == null ? 0 : 1);
    }
}
