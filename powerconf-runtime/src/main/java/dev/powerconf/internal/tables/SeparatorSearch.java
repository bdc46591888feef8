package dev.powerconf.internal.tables;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.units.Units;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the separator under which a file is a table. */
final class SeparatorSearch {
    /** The characters that each separator is tried on. */
    private static final int SAMPLE = 1 << 18;

    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\\n])\"?[,;\\t ]*+(?:\\n|$)");

    private final String text;
    private final Units units;
    private final Limits limits;

    private SeparatorSearch(String text, Units units, Limits limits) {
        this.text = text;
        this.units = units;
        this.limits = limits;
    }

    /** A table of one column shows no separator, and has the usual one. Returns null where there is no row. */
    static @Nullable Layout layoutOf(String text, Separator usual, Units units, Limits limits) {
        SeparatorSearch search = new SeparatorSearch(text, units, limits);
        Matcher declared = SEP_LINE.matcher(text);
        if (!declared.lookingAt()) {
            return search.with(search.likeliest(usual), 0, text.length());
        }
        Separator separator = Arrays.stream(Separator.values())
                .filter(each -> each.character == declared.group(1).charAt(0))
                .findFirst()
                .orElseThrow(() -> new Fault("the separator must be a comma, a semicolon, a tab or a space")
                        .at(declared.start(1), declared.end(1)));
        return search.with(separator, declared.end(), text.length());
    }

    private @Nullable Layout with(Separator separator, int from, int to) {
        Splitter splitter = new Splitter(text, separator, limits);
        List<Row> rows = splitter.rows(from, to);
        if (to < text.length()) {
            // The sample may end inside quotes.
            rows.removeIf(row -> row.kind == Row.Kind.BROKEN);
        }
        Layout layout = HeaderSearch.in(text, splitter, rows, units);
        List<Row> broken = layout != null
                ? List.of()
                : rows.stream().filter(row -> row.kind == Row.Kind.BROKEN).toList();
        return broken.isEmpty() ? layout : new Layout(splitter, null, null, broken, 0, 0);
    }

    private Separator likeliest(Separator usual) {
        int cut = text.length() > SAMPLE ? text.indexOf('\n', SAMPLE) : -1;
        int end = cut < 0 ? text.length() : cut;
        Layout best = null;
        for (Separator separator : Separator.values()) {
            boolean isWorthTrying = separator == Separator.BLANKS
                    ? best == null || !best.linesUp()
                    : text.lastIndexOf(separator.character, end) >= 0;
            Layout layout = isWorthTrying ? with(separator, 0, end) : null;
            if (layout != null && isPlausible(layout, usual) && (best == null || isBetter(layout, best))) {
                best = layout;
            }
        }
        return best == null ? usual : best.splitter().separator();
    }

    private static boolean isBetter(Layout layout, Layout other) {
        return layout.linesUp() && (!other.linesUp() || layout.rowsBelowHeader() > other.rowsBelowHeader());
    }

    private boolean isPlausible(Layout layout, Separator usual) {
        List<Row> rows = layout.rows();
        Separator separator = layout.splitter().separator();
        if (layout.width() < 2) {
            return false;
        }
        if (rows.isEmpty()) {
            return separator != Separator.BLANKS || usual == separator;
        }
        Row last = rows.get(rows.size() - 1);
        if (separator != Separator.COMMA && cutsAcrossCells(last, separator)) {
            return false;
        }
        return separator != Separator.BLANKS || usual == separator || hasColumnsBetweenBlanks(layout, rows);
    }

    /** Whether the separator is only the padding after another, or stands inside quotes. */
    private static boolean cutsAcrossCells(Row row, Separator separator) {
        String first = row.isQuoted(0) ? "" : row.cell(0);
        return first.contains(",\"")
                || (separator != Separator.SEMICOLON && (first.endsWith(",") || first.endsWith(";")));
    }

    /** One column of {@code 5 mm} or of {@code sample 1} must not fall into two. */
    private boolean hasColumnsBetweenBlanks(Layout layout, List<Row> rows) {
        Row last = rows.get(rows.size() - 1);
        List<Boolean> values = last.cells().stream()
                .map(cell -> Content.of(cell, units).isValue())
                .toList();
        boolean isQuantity = Content.of(last.line().strip(), units) == Content.QUANTITY && values.contains(false);
        boolean isNumbered = layout.width() == 2
                && rows.size() > 1
                && !values.get(0)
                && rows.stream().allMatch(row -> row.cell(0).equals(last.cell(0)));
        return !isQuantity && !isNumbered && (layout.linesUp() ? values.contains(true) : !values.contains(false));
    }
}
