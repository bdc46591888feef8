package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line of a table, or several where a quoted cell spans them. It holds the places of its cells, not their text. */
final class Row {
    enum Kind {
        CELLS,
        COMMENT,
        /** Its quotes do not pair up. */
        BROKEN
    }

    private static final Pattern RULE = Pattern.compile("(?=.*[-=_]{2})[-=_+#,;\"\\h]++");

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
        return isQuoted(text, startOf(cell), endOf(cell));
    }

    static boolean isQuoted(String text, int from, int to) {
        return to - from > 1 && text.charAt(from) == '"' && text.charAt(to - 1) == '"';
    }

    /** Spaces around it count only inside quotes. */
    static String exact(String text, int from, int to) {
        return isQuoted(text, from, to)
                ? text.substring(from + 1, to - 1).replace("\"\"", "\"")
                : NumberText.strip(text.substring(from, to));
    }

    /** Without spaces around it, unless an apostrophe marks them as text. */
    static String cell(String text, int from, int to) {
        String exact = exact(text, from, to);
        return exact.startsWith("'") ? exact : NumberText.strip(exact);
    }

    String cell(int cell) {
        return cell(text, startOf(cell), endOf(cell));
    }

    Origin origin(Source source) {
        return new Origin(source, start, end);
    }

    /** Whether it is a line of dashes or the like. One dash in each cell says that there are no units. */
    boolean isRule() {
        char last = text.charAt(Math.max(start, end - 1));
        return !Character.isLetterOrDigit(last)
                && RULE.matcher(text).region(start, end).matches();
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
