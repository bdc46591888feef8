package dev.powerconf.internal.tables;

import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.units.Units;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the header among the titles and comments above the data. */
final class HeaderSearch {
    /** The last rows tell the width, since the titles may outnumber them. */
    private static final int VOTERS = 5;

    private static final int NEAR = 200;

    private final String text;
    private final Splitter splitter;
    private final List<Row> rows;
    private final Looks looks;
    private final List<Row> last;
    private final boolean hasValues;
    private final int width;
    private final int filled;

    private HeaderSearch(String text, Splitter splitter, List<Row> rows, List<Row> last, Units units) {
        this.text = text;
        this.splitter = splitter;
        this.rows = rows;
        this.looks = new Looks(rows, units);
        List<Row> withValues = last.stream().filter(looks::hasValue).toList();
        this.hasValues = !withValues.isEmpty();
        this.last = tail(hasValues ? withValues : last, VOTERS);
        this.width = commonest(this.last, row -> row.count);
        int most = rows.stream()
                .filter(row -> row.count == width)
                .mapToInt(Row::filled)
                .max()
                .orElse(1);
        // Among words alone, one row with a note at its end would pass for the header.
        this.filled = hasValues ? most : Math.min(most, Math.max(2, commonest(this.last, Row::filled)));
    }

    /** Returns null where there is no row with cells. */
    static @Nullable Layout in(String text, Splitter splitter, List<Row> rows, Units units) {
        List<Row> last =
                tail(rows.stream().filter(row -> row.kind == Row.Kind.CELLS).toList(), NEAR);
        return last.isEmpty() ? null : new HeaderSearch(text, splitter, rows, last, units).layout();
    }

    private static List<Row> tail(List<Row> rows, int most) {
        return rows.subList(Math.max(0, rows.size() - most), rows.size());
    }

    private static int commonest(List<Row> rows, ToIntFunction<Row> measure) {
        List<Integer> measures = rows.stream().map(measure::applyAsInt).toList();
        return Collections.max(
                measures,
                Comparator.<Integer>comparingInt(each -> Collections.frequency(measures, each))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private boolean isFull(Row row) {
        return row.kind == Row.Kind.CELLS && row.filled() >= filled && row.filled() <= width;
    }

    private Layout layout() {
        int first = pastTitles(IntStream.range(0, rows.size())
                .filter(i -> isFull(rows.get(i)))
                .findFirst()
                .orElseThrow());
        Row row = rows.get(first);
        boolean canBeHeader = looks.canBeHeader(row, first);
        boolean needsComment = hasValues
                ? looks.hasValue(row)
                        || (looks.isUnits(row)
                                && !(width == 1 && Character.isLetter(row.line().charAt(0))))
                : width > 1 && splitter.separator() != Separator.BLANKS;
        Layout commented = needsComment ? inComments(first, !canBeHeader) : null;
        if (commented != null) {
            return commented;
        }
        return canBeHeader && !(isGap(row) && first > 0 && widestWords(first) >= 0) ? below(first, row) : misfit(first);
    }

    /** Whether a row without values is one of data still, all of whose values are missing. */
    private boolean isGap(Row row) {
        return IntStream.range(0, row.filled())
                .mapToObj(cell -> looks.content(row, cell))
                .allMatch(kind -> kind == Content.NOT_FINITE || kind == Content.EMPTY);
    }

    /** A title may have as many cells as the data by chance. Then a row of names follows, where data should. */
    private int pastTitles(int first) {
        boolean onlyTitles = true;
        boolean onlyBareWords = true;
        for (int at = first; at < Math.min(rows.size(), first + NEAR); at++) {
            Row row = rows.get(at);
            if (looks.content(row, 0).isValue()) {
                break;
            }
            if (!isFull(row)) {
                continue;
            }
            if (at > first
                    && isLastOfNames(at)
                    && (onlyTitles
                            || (onlyBareWords && looks.hasHeading(row))
                            || (row.followsEmptyRow && looks.hasValuesBelow(at, 0)))) {
                return at;
            }
            // Between blanks, any sentence has cells.
            onlyTitles &= isTitle(row) || (splitter.separator() == Separator.BLANKS && width > 1 && !hasUnit(row));
            onlyBareWords &= looks.isWords(row) && !looks.hasHeading(row);
        }
        return first;
    }

    private boolean isLastOfNames(int position) {
        Row row = rows.get(position);
        return isNames(row)
                && !isTitle(row)
                && !(position + 1 < rows.size() && isNames(rows.get(position + 1)))
                && IntStream.range(0, width)
                        .anyMatch(cell -> !row.cell(cell).isEmpty() && looks.hasValuesBelow(position, cell));
    }

    private boolean isNames(Row row) {
        return looks.isWords(row)
                && row.cells().stream().noneMatch(cell -> cell.startsWith("'"))
                && (looks.hasHeading(row) || !looks.mayBeUnits(row));
    }

    private boolean isTitle(Row row) {
        return looks.hasValue(row)
                || isProse(row.line())
                || row.cells().subList(1, row.filled()).contains("");
    }

    private static boolean hasUnit(Row row) {
        return row.line().contains("[");
    }

    /** Whether its commas have a space after them, as those of the data have not. */
    private boolean isProse(String line) {
        return splitter.separator() == Separator.COMMA
                && line.contains(", ")
                && !line.contains("[")
                && !line.contains("\"")
                && !last.get(last.size() - 1).line().contains(", ");
    }

    /** The nearest comment above a row that can name the columns. Prose can only where nothing else does. */
    private @Nullable Layout inComments(int first, boolean isOnlyChance) {
        Layout best = null;
        int bestRank = isOnlyChance ? 0 : 1;
        for (int at = first - 1; at >= Math.max(0, first - NEAR); at--) {
            Row names = rows.get(at).kind == Row.Kind.COMMENT ? namesIn(rows.get(at)) : null;
            if (names != null
                    && looks.canBeHeader(names, first - 1)
                    && names.line().chars().anyMatch(Character::isLetter)) {
                int rank = looks.hasValue(names) || isProse(names.line())
                        ? 1
                        : looks.isUnits(names) ? 2 : hasUnit(names) ? 4 : 3;
                if (rank > bestRank) {
                    best = below(at, names);
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    private @Nullable Row namesIn(Row comment) {
        // numpy.savetxt puts spaces between numbers, whatever stands between the names that it is given.
        boolean hasCommas =
                splitter.separator() == Separator.BLANKS && comment.line().contains(",");
        Row names =
                (hasCommas ? new Splitter(text, Separator.COMMA, Limits.DEFAULT) : splitter).cellsOf(comment, false);
        if (names != null && hasCommas && names.cells().stream().anyMatch(name -> name.matches("[^\\[(]*\\S \\w.*"))) {
            return null;
        }
        // The mark alone may be the name of a column.
        names = names != null && names.cell(0).isEmpty() ? splitter.cellsOf(comment, true) : names;
        return names != null && isFull(aligned(names)) ? aligned(names) : null;
    }

    /** Names that hold spaces can be told apart where several blanks stand between them. */
    private Row aligned(Row names) {
        boolean isSplit = splitter.separator() == Separator.BLANKS && width > 1 && names.filled() > width;
        return isSplit && names.joinedAtSpaces().filled() == width ? names.joinedAtSpaces() : names;
    }

    /** No row fits as a header, so the likeliest is taken, and the rows will be reported against it. */
    private Layout misfit(int first) {
        int at = widestWords(first);
        if (at < 0) {
            return new Layout(splitter, null, null, rows.subList(first, rows.size()), width, 0);
        }
        Row header = rows.get(at);
        // R's write.table has no cell above the numbers of its rows.
        boolean numbersRows = header.filled() == width - 1
                && rows.get(first).isQuoted(0)
                && rows.get(first).cell(0).equals("1");
        return below(at, numbersRows ? header.shifted() : aligned(header));
    }

    private int widestWords(int before) {
        int widest = -1;
        for (int at = Math.max(0, before - NEAR); at < before; at++) {
            if (looks.isWords(rows.get(at))
                    && (widest < 0 || rows.get(at).filled() > rows.get(widest).filled())) {
                widest = at;
            }
        }
        return widest;
    }

    private Layout below(int position, Row header) {
        int next = position + 1;
        Row units = next < rows.size() ? unitsAt(next, header) : null;
        int titles = (int) rows.stream()
                .limit(position)
                .filter(row -> row.kind != Row.Kind.COMMENT)
                .count();
        return new Layout(
                splitter, header, units, rows.subList(units == null ? next : next + 1, rows.size()), width, titles);
    }

    private @Nullable Row unitsAt(int position, Row header) {
        Row row = rows.get(position);
        if (row.kind == Row.Kind.COMMENT) {
            row = splitter.cellsOf(row, false);
            if (row == null || !looks.isUnits(row)) {
                return null;
            }
        }
        return row.count >= header.filled() && looks.givesUnitsTo(header, row, position) ? row : null;
    }
}
