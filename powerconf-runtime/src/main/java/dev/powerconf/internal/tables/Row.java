package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A line of a table, or several where a quoted cell spans them. It holds the places of its cells, not their text. */
final class Row {
    enum Kind {
        CELLS,
        COMMENT,
        /** Its quotes do not pair up. */
        BROKEN
    }

    final Kind kind;
    final int start;
    final int end;

    /** Its cells, the empty ones at the end included. */
    final int count;

    final boolean followsEmptyRow;
    private final String text;

    /** The start and the end of each cell, up to the last that is not empty. */
    private final int[] bounds;

    Row(Kind kind, String text, int start, int end, int[] bounds, int count, boolean followsEmptyRow) {
        this.kind = kind;
        this.text = text;
        this.start = start;
        this.end = end;
        this.bounds = bounds;
        this.count = count;
        this.followsEmptyRow = followsEmptyRow;
    }

    /** The number of cells up to the last that is not empty. */
    int filled() {
        return bounds.length / 2;
    }

    int startOf(int cell) {
        return cell < filled() ? bounds[2 * cell] : end;
    }

    int endOf(int cell) {
        return cell < filled() ? bounds[2 * cell + 1] : end;
    }

    boolean isQuoted(int cell) {
        return endOf(cell) - startOf(cell) > 1
                && text.charAt(startOf(cell)) == '"'
                && text.charAt(endOf(cell) - 1) == '"';
    }

    /** Spaces around it count only inside quotes. */
    String exact(int cell) {
        return isQuoted(cell)
                ? text.substring(startOf(cell) + 1, endOf(cell) - 1).replace("\"\"", "\"")
                : NumberText.strip(text.substring(startOf(cell), endOf(cell)));
    }

    /** Without spaces around it, unless an apostrophe marks them as text. */
    String cell(int cell) {
        String exact = exact(cell);
        return exact.startsWith("'") ? exact : NumberText.strip(exact);
    }

    List<String> cells() {
        return IntStream.range(0, filled()).mapToObj(this::cell).toList();
    }

    String line() {
        return text.substring(start, end);
    }

    /** The same with an empty cell in front. */
    Row shifted() {
        int[] more = new int[bounds.length + 2];
        Arrays.fill(more, start);
        System.arraycopy(bounds, 0, more, 2, bounds.length);
        return new Row(kind, text, start, end, more, count + 1, followsEmptyRow);
    }

    /** The same with cells joined where only one space stands between them. */
    Row joinedAtSpaces() {
        int[] fewer = IntStream.range(0, bounds.length)
                .filter(i -> i == 0 || i == bounds.length - 1 || !isOneSpaceAfter((i - 1) / 2))
                .map(i -> bounds[i])
                .toArray();
        return new Row(kind, text, start, end, fewer, fewer.length / 2, followsEmptyRow);
    }

    private boolean isOneSpaceAfter(int cell) {
        return startOf(cell + 1) == endOf(cell) + 1 && text.charAt(endOf(cell)) == ' ';
    }
}
