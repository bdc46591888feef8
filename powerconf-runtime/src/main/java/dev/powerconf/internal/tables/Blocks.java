package dev.powerconf.internal.tables;

import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.units.Units;
import java.util.ArrayList;
import java.util.List;

/** Accounts for the rows that are not read: titles and settings pass, and a second block of data is named. */
final class Blocks {
    /** So many numbers by name, above fewer rows, are no settings. */
    private static final int MANY_SETTINGS = 8;

    private final Source source;
    private final Layout layout;
    private final Looks looks;
    private final Row top;
    private final Row last;

    /** The table starts at one row, and ends at another. */
    Blocks(Source source, Layout layout, Row top, Row last, Units units) {
        this.source = source;
        this.layout = layout;
        this.looks = new Looks(layout.body(), layout.separator(), units);
        this.top = top;
        this.last = last;
    }

    /** Judges the rows above a table that has so many. */
    void above(int size, Findings findings, Warnings warnings) {
        List<List<Row>> blocks =
                runs().stream().filter(run -> isData(run, size)).toList();
        if (!blocks.isEmpty()) {
            List<Row> block = blocks.get(blocks.size() - 1);
            Row end = block.get(block.size() - 1);
            String message = twoBlocks(blocks.get(0).get(0), end.end, top, top);
            boolean isApart = top.followsEmptyRow || end.filled() != layout.width();
            if (isApart
                    && blocks.stream().allMatch(each -> each.size() - (looks.isWords(each.get(0)) ? 1 : 0) < size)) {
                warnings.warn(top.origin(source), "", message + ". Until then, only the second is read");
            } else {
                findings.add(top.origin(source), "", message);
            }
        } else if (layout.isDoubtful()) {
            Row title = layout.above().stream().filter(layout::fits).findFirst().orElse(top);
            warnings.warn(
                    title.origin(source),
                    "",
                    "this line is skipped as a title, and line " + line(top.start)
                            + " is read as the header; say which is, as in " + include("header: " + line(top.start))
                            + ", or with header: " + line(title.start));
        }
    }

    /** The rows above in runs of one width, but for those that show that they are titles or settings. */
    private List<List<Row>> runs() {
        List<List<Row>> runs = new ArrayList<>();
        for (Row row : layout.above()) {
            if ((row.filled() < 2 && !looks.hasValue(row))
                    || looks.isProse(row)
                    || row.cell(0).endsWith(":")
                    || row.cells().contains("=")
                    || row.cells().contains(":")) {
                continue;
            }
            Row first = runs.isEmpty() ? null : runs.get(runs.size() - 1).get(0);
            if (first == null
                    || row.count != first.count
                    || row.filled() > first.filled()
                    || (row.followsEmptyRow && looks.isWords(row))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(row);
        }
        return runs;
    }

    private boolean isData(List<Row> run, int sizeBelow) {
        Row first = run.get(0);
        List<Row> rest = run.subList(1, run.size());
        long withValues = rest.stream().filter(looks::hasValue).count();
        boolean named = looks.isWords(first);
        if (rest.isEmpty()) {
            return first.filled() > 1 && looks.values(first) == first.filled();
        }
        if (rest.stream().filter(row -> looks.content(row, 0).isValue()).count() * 2 > rest.size()
                || (named && withValues > 0 && looks.hasHeading(first))) {
            return true;
        }
        if (first.filled() == 2) {
            return !areSettings(
                    rest, named && (withValues == 0 || withValues == rest.size()), withValues > 0, sizeBelow);
        }
        if (layout.separator() == Separator.BLANKS) {
            // Between blanks, any sentence has cells.
            return withValues == rest.size() && (rest.size() > 1 || looks.values(rest.get(0)) > 1);
        }
        // A setting may have a unit or a remark after its value.
        return named
                ? withValues > 0 || rest.size() > 1
                : rest.stream()
                        .anyMatch(row ->
                                looks.values(row) > (looks.content(row, 1).isValue() ? 1 : 0));
    }

    /**
     * Settings have different keys, and stand above measurements. A column of data is all of one kind, under a name.
     */
    private boolean areSettings(List<Row> rows, boolean isColumn, boolean hasValues, int sizeBelow) {
        long keys = rows.stream()
                .map(row -> row.cell(0).replaceAll("\\d", ""))
                .distinct()
                .count();
        boolean overMeasurements =
                layout.units() != null || looks.hasHeading(top) || !last.cell(0).matches("(?s)\\p{L}.*");
        boolean outnumber = rows.size() > sizeBelow;
        return (rows.size() < 3 || 2 * keys > rows.size())
                && !(isColumn
                        && (overMeasurements
                                ? outnumber && rows.size() >= MANY_SETTINGS
                                : outnumber || (hasValues && rows.size() > 1)));
    }

    /** Reports the first row that breaks the table if another block starts there, and says whether one does. */
    boolean startAt(Row odd, Findings findings) {
        if (layout.body().isEmpty() || odd.start <= layout.body().get(0).start) {
            return false;
        }
        boolean repeatsNames = looks.isWords(odd)
                && odd.start != last.start
                && (!layout.fits(odd) || looks.hasHeading(odd) || odd.cells().equals(top.cells()));
        boolean isSetOff = odd.followsEmptyRow
                && odd.kind == Row.Kind.CELLS
                && (layout.fits(odd)
                        ? looks.isWords(odd)
                                || looks.content(odd, 0)
                                        != looks.content(layout.body().get(0), 0)
                        : !layout.fits(last));
        if (!repeatsNames && !isSetOff) {
            return false;
        }
        int end = odd.start;
        while (" \t\n,;".indexOf(source.text().charAt(end - 1)) >= 0) {
            end--;
        }
        Row next = new Splitter(source.text(), layout.separator(), odd.end, last.end).next();
        findings.add(
                odd.origin(source),
                "",
                twoBlocks(top, end, odd, odd.filled() == 1 && next != null && looks.isWords(next) ? next : odd));
        return true;
    }

    private String twoBlocks(Row first, int endOfFirst, Row second, Row secondHeader) {
        return "there are two blocks of data, in " + lines(first.start, endOfFirst) + " and in "
                + lines(second.start, last.end) + "; choose one by the line of its header and its last line, as in "
                + include((first == top && layout.header() == null ? "" : "header: " + line(first.start) + ", ")
                        + "until: " + line(endOfFirst))
                + (secondHeader == top || looks.isWords(secondHeader)
                        ? ", or with header: " + line(secondHeader.start)
                        : "");
    }

    private String include(String options) {
        return "'@include': {file: " + source.name().replaceFirst(".*[/\\\\]", "") + ", " + options + "}";
    }

    private String lines(int from, int to) {
        return line(from) == line(to) ? "line " + line(from) : "lines " + line(from) + " to " + line(to);
    }

    private int line(int offset) {
        return source.lineAt(offset);
    }
}
