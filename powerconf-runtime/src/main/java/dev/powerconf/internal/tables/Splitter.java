package dev.powerconf.internal.tables;

import dev.powerconf.Limit;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits text into rows with Commons CSV, and follows it through the text to give each cell its place. */
final class Splitter {
    /** The parser starts again after each broken row, which many of them would make slow. */
    private static final int MOST_BROKEN = 50;

    private final String text;
    private final Separator separator;
    private final Limits limits;
    private int[] bounds = new int[64];

    Splitter(String text, Separator separator, Limits limits) {
        this.text = text;
        this.separator = separator;
        this.limits = limits;
    }

    Separator separator() {
        return separator;
    }

    /** The rows between two offsets, but for the empty ones. */
    List<Row> rows(int from, int to) {
        List<Row> rows = new ArrayList<>();
        Iterator<CSVRecord> records = records(from, to, true);
        boolean afterEmpty = false;
        long nodes = 0;
        for (int at = from, broken = 0; at < to && broken < MOST_BROKEN; ) {
            char first = text.charAt(at);
            Row row = first == '\n' || first == '#' ? null : next(records, at, to, afterEmpty);
            if (row == null) {
                Row.Kind kind = first == '\n' ? Row.Kind.CELLS : first == '#' ? Row.Kind.COMMENT : Row.Kind.BROKEN;
                row = new Row(kind, text, at, lineEnd(at, to), new int[0], 0, afterEmpty);
                if (kind == Row.Kind.BROKEN) {
                    broken++;
                    records = records(Math.min(row.end + 1, to), to, true);
                }
            } else if (row.filled() > 0 && text.startsWith("#", row.startOf(0))) {
                row = new Row(Row.Kind.COMMENT, text, row.startOf(0), row.end, new int[0], 0, afterEmpty);
            }
            afterEmpty = row.kind == Row.Kind.CELLS && row.filled() == 0;
            if (!afterEmpty) {
                nodes += 1 + row.filled();
                limits.check(Limit.NODES, nodes);
                rows.add(row);
            }
            at = row.end + 1;
        }
        return rows;
    }

    /** The cells of a comment, with its marks or without them; null where its quotes do not pair up. */
    @Nullable
    Row cellsOf(Row comment, boolean withMarks) {
        int from = comment.start;
        while (!withMarks && from < comment.end && text.charAt(from) == '#') {
            from++;
        }
        return next(records(from, comment.end, false), from, comment.end, comment.followsEmptyRow);
    }

    private Iterator<CSVRecord> records(int from, int to, boolean skipsComments) {
        String part = text.substring(from, to);
        try {
            return CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator.character)
                    .setIgnoreSurroundingSpaces(true)
                    .setCommentMarker(skipsComments ? Character.valueOf('#') : null)
                    .get()
                    .parse(new StringReader(separator == Separator.BLANKS ? part.replace('\t', ' ') : part))
                    .iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Row next(Iterator<CSVRecord> records, int start, int to, boolean afterEmpty) {
        try {
            return records.hasNext() ? located(records.next().values(), start, to, afterEmpty) : null;
        } catch (UncheckedIOException unpairedQuotes) {
            return null;
        }
    }

    private Row located(String[] values, int start, int to, boolean afterEmpty) {
        bounds = bounds.length < 2 * values.length ? new int[2 * values.length] : bounds;
        int count = 0;
        int filled = 0;
        int at = start - 1;
        boolean inRemark = false;
        for (String value : values) {
            int from = pastPadding(at + 1, to);
            boolean quoted = from < to && text.charAt(from) == '"';
            int end = from + value.length() + (quoted ? 2 + quotesIn(value) : 0);
            at = pastPadding(end, to);
            if (separator == Separator.BLANKS) {
                inRemark |= count > 0 && !quoted && value.equals("#");
                if (inRemark || from == end) {
                    continue;
                }
                count -= count > 0 && !quoted && continues(bounds[2 * count - 2], bounds[2 * count - 1], value) ? 1 : 0;
                from = count < filled ? bounds[2 * count] : from;
            }
            bounds[2 * count] = from;
            bounds[2 * count + 1] = end;
            count++;
            // In a table of one column, only quotes can write an empty cell.
            filled = !NumberText.strip(value).isEmpty()
                            || (quoted && (values.length == 1 || separator == Separator.BLANKS))
                    ? count
                    : filled;
        }
        return new Row(Row.Kind.CELLS, text, start, at, Arrays.copyOf(bounds, 2 * filled), count, afterEmpty);
    }

    /** Whether a word belongs to the cell before it, as each after the first does in {@code mu [1 / cm]}. */
    private boolean continues(int from, int to, String word) {
        if (!Character.isLetter(text.charAt(from)) && "[($".indexOf(text.charAt(from)) < 0) {
            return false;
        }
        int open = 0;
        for (int at = from; at < to && at < from + 200; at++) {
            open += "[(".indexOf(text.charAt(at)) >= 0 ? 1 : "])".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
        }
        return open > 0 || ("[(".indexOf(word.charAt(0)) >= 0 && "])".indexOf(text.charAt(to - 1)) < 0);
    }

    private int pastPadding(int from, int to) {
        int at = from;
        while (at < to && isPadding(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean isPadding(char c) {
        return c != '\n'
                && c != separator.character
                && !(c == '\t' && separator == Separator.BLANKS)
                && Character.isWhitespace(c);
    }

    private static int quotesIn(String value) {
        return value.length() - value.replace("\"", "").length();
    }

    private int lineEnd(int from, int to) {
        int end = text.indexOf('\n', from);
        return end < 0 ? to : Math.min(end, to);
    }
}
