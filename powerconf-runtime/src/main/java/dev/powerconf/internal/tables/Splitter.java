package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.NumberText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the rows of a text, and gives each cell its place. Commons CSV reads the rows that have a cell in
 * quotes; in any other, the cells are just what stands between the separators.
 */
final class Splitter {
    /** The parser starts again after each broken row, which many of them would make slow. */
    private static final int MOST_BROKEN = 50;

    private final String text;
    private final Separator separator;
    private final int from;
    private final int to;
    private int at;
    private int broken;
    private boolean commentFollowsEmptyRow;
    private int[] bounds = new int[16];
    private @Nullable String parsed;

    /** Null unless the parser stands at the next row. */
    private @Nullable Iterator<CSVRecord> records;

    Splitter(String text, Separator separator, int from, int to) {
        this.text = text;
        this.separator = separator;
        this.from = from;
        this.to = to;
        this.at = from;
    }

    /** The cells of a comment, with its marks or without them; null where its quotes do not pair up. */
    static @Nullable Row cellsOf(String text, Row comment, Separator separator, boolean withMarks) {
        int start = comment.start;
        while (!withMarks && start < comment.end && text.charAt(start) == '#') {
            start++;
        }
        Row row = new Splitter(text, separator, start, comment.end).cells(false);
        return row.kind == Row.Kind.BROKEN ? null : row;
    }

    /** The next row that is not empty, or null. */
    @Nullable
    Row next() {
        for (boolean afterEmpty = commentFollowsEmptyRow; at < to && broken < MOST_BROKEN; afterEmpty = true) {
            Row row = text.charAt(at) == '#' ? line(Row.Kind.COMMENT, at, afterEmpty) : cells(afterEmpty);
            if (row.filled() > 0 && text.charAt(row.startOf(0)) == '#' && row.endOf(0) > row.startOf(0)) {
                row = line(Row.Kind.COMMENT, row.startOf(0), afterEmpty);
            }
            at = row.end + 1;
            if (row.kind != Row.Kind.CELLS || row.filled() > 0) {
                commentFollowsEmptyRow = afterEmpty && row.kind == Row.Kind.COMMENT;
                return row;
            }
        }
        return null;
    }

    private Row line(Row.Kind kind, int start, boolean afterEmpty) {
        records = null;
        int end = text.indexOf('\n', start);
        return new Row(kind, text, start, end < 0 ? to : Math.min(end, to), new int[0], 0, afterEmpty);
    }

    private Row cells(boolean afterEmpty) {
        Row plain = located(null, afterEmpty);
        if (plain != null) {
            records = null;
            return plain;
        }
        try {
            records = records != null ? records : parser();
            return Objects.requireNonNull(located(records.next().values(), afterEmpty));
        } catch (IOException | UncheckedIOException unpairedQuotes) {
            broken++;
            return line(Row.Kind.BROKEN, at, afterEmpty);
        }
    }

    private Iterator<CSVRecord> parser() throws IOException {
        parsed = parsed != null
                ? parsed
                : text.substring(from, to).replace('\t', separator == Separator.BLANKS ? ' ' : '\t');
        StringReader rest = new StringReader(parsed);
        rest.skip((long) at - from);
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.character)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(rest)
                .iterator();
    }

    /**
     * Follows the parser's values through the text. Without them, it returns null at a cell that starts with a quote.
     */
    private @Nullable Row located(String @Nullable [] values, boolean afterEmpty) {
        int count = 0;
        int filled = 0;
        int next = at - 1;
        boolean inRemark = false;
        for (int i = 0;
                values != null ? i < values.length : (i == 0 || (next < to && text.charAt(next) != '\n'));
                i++) {
            int start = pastPadding(next + 1);
            boolean quoted = start < to && text.charAt(start) == '"';
            int end;
            if (values != null) {
                end = start
                        + values[i].length()
                        + (quoted
                                ? 2
                                        + values[i].length()
                                        - values[i].replace("\"", "").length()
                                : 0);
            } else if (quoted) {
                return null;
            } else {
                end = endOfPlainCell(start);
            }
            next = pastPadding(end);
            if (separator == Separator.BLANKS) {
                inRemark |= count > 0 && end == start + 1 && text.charAt(start) == '#';
                if (inRemark || start == end) {
                    continue;
                }
                if (count > 0
                        && !quoted
                        && continues(bounds[2 * count - 2], bounds[2 * count - 1], text.charAt(start))) {
                    count--;
                    start = bounds[2 * count];
                }
            }
            bounds = 2 * count < bounds.length ? bounds : Arrays.copyOf(bounds, 4 * count);
            bounds[2 * count] = start;
            bounds[2 * count + 1] = end;
            count++;
            // In a table of one column, only quotes can write an empty cell.
            boolean counts = (values != null && quoted)
                    ? values.length == 1
                            || separator == Separator.BLANKS
                            || !NumberText.strip(values[i]).isEmpty()
                    : end > start
                            && (!NumberText.isSpace(text.charAt(start))
                                    || !Row.cell(text, start, end).isEmpty());
            filled = counts ? count : filled;
        }
        return new Row(Row.Kind.CELLS, text, at, next, Arrays.copyOf(bounds, 2 * filled), count, afterEmpty);
    }

    private int endOfPlainCell(int start) {
        int end = start;
        while (end < to && !endsCell(text.charAt(end))) {
            end++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Whether a word belongs to the cell before it, as each after the first does in {@code mu [1 / cm]}. */
    private boolean continues(int start, int end, char initial) {
        if (!Character.isLetter(text.charAt(start)) && "[($".indexOf(text.charAt(start)) < 0) {
            return false;
        }
        int open = 0;
        for (int i = start; i < end && i < start + 200; i++) {
            open += "[(".indexOf(text.charAt(i)) >= 0 ? 1 : "])".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
        }
        return open > 0 || ("[(".indexOf(initial) >= 0 && "])".indexOf(text.charAt(end - 1)) < 0);
    }

    private int pastPadding(int start) {
        int end = start;
        while (end < to && isPadding(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private boolean endsCell(char c) {
        return c == separator.character || c == '\n' || (c == '\t' && separator == Separator.BLANKS);
    }

    private boolean isPadding(char c) {
        return (c <= ' ' || c > '~') && !endsCell(c) && Character.isWhitespace(c);
    }
}
