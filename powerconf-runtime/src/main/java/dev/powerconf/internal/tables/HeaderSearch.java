package dev.powerconf.internal.tables;

import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.units.Units;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the header among the titles and comments above the data. {@link Blocks} judges what that skips. */
final class HeaderSearch {
    /** The last rows tell the width, since the titles may outnumber them. */
    private static final int VOTERS = 5;

    private static final int NEAR = 200;

    private final String text;
    private final Separator separator;
    private final List<Row> rows;
    private final List<String> textColumns;
    private final Looks looks;
    private final boolean hasValues;
    private final int filled;

    /** The number of cells that the rows of data have. */
    final int width;

    /** The rows hold no rule, and some have cells. */
    HeaderSearch(String text, Separator separator, List<Row> rows, List<Scalar> textColumns, Units units) {
        this.textColumns = textColumns.stream().map(Scalar::text).toList();
        this.text = text;
        this.separator = separator;
        this.rows = rows;
        List<Row> last =
                tail(rows.stream().filter(row -> row.kind == Row.Kind.CELLS).toList(), NEAR);
        this.looks = new Looks(rows, separator, units);
        List<Row> withValues = last.stream().filter(looks::hasValue).toList();
        this.hasValues = !withValues.isEmpty();
        List<Row> voters = tail(hasValues ? withValues : last, VOTERS);
        this.width = commonest(voters, row -> row.count);
        int most = rows.stream()
                .filter(row -> row.count == width)
                .mapToInt(Row::filled)
                .max()
                .orElse(1);
        // Among words alone, one row with a note at its end would pass for the header.
        this.filled = hasValues ? most : Math.min(most, Math.max(2, commonest(voters, Row::filled)));
    }

    private static List<Row> tail(List<Row> rows, int most) {
        return rows.subList(Math.max(0, rows.size() - most), rows.size());
    }

    private static int commonest(List<Row> rows, ToIntFunction<Row> measure) {
        List<Integer> measures = rows.stream().map(measure::applyAsInt).toList();
        return measures.stream()
                .max(Comparator.<Integer>comparingInt(each -> Collections.frequency(measures, each))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(0);
    }

    private boolean isFull(Row row) {
        return row.kind == Row.Kind.CELLS && row.filled() >= filled && row.filled() <= width;
    }

    /** For an include that says that the first row is the header. */
    Layout withHeaderFirst() {
        Row first = rows.get(0);
        Row names = first.kind == Row.Kind.COMMENT ? namesIn(first) : first;
        return below(0, fitted(names == null ? first : names, 1), false);
    }

    /** For an include that names so many columns. Only titles without a number are skipped, above rows with one. */
    Layout withoutHeader(int columns) {
        int first = 0;
        while (hasValues && !looks.hasValue(rows.get(first)) && rows.get(first).filled() < columns) {
            first++;
        }
        return layout(first, null, null, first, columns, false);
    }

    Layout guessed() {
        int firstFull = IntStream.range(0, rows.size())
                .filter(i -> isFull(rows.get(i)))
                .findFirst()
                .orElse(0);
        int first = pastTitles(firstFull);
        Row row = rows.get(first);
        boolean canBeHeader = row.kind == Row.Kind.CELLS && looks.canBeHeader(row, first);
        boolean needsComment = hasValues
                ? looks.hasValue(row)
                        || (looks.isUnits(row)
                                && !(width == 1 && Character.isLetter(row.line().charAt(0))))
                : width > 1 && separator != Separator.BLANKS;
        Layout commented = needsComment ? inComments(first, !canBeHeader) : null;
        if (commented != null) {
            return commented;
        }
        int words = widestWords(first);
        if (canBeHeader && !(looks.isGap(row) && words >= 0)) {
            return below(first, row, first > firstFull && mayBeData(first, rows.get(firstFull)));
        }
        if (words < 0 && looks.hasNumbersOverWords(first)) {
            return below(first, row, false);
        }
        // No row fits as a header, so the likeliest is taken, and the rows will be reported against it.
        return words < 0
                ? layout(first, null, null, first, 0, false)
                : below(words, fitted(rows.get(words), first), false);
    }

    /** Titles and settings may have as many cells as the data. Then a row of names follows, where data should. */
    private int pastTitles(int first) {
        boolean onlyTitles = true;
        boolean onlyBareWords = true;
        boolean maySet = width == 2 && !(looks.isWords(rows.get(first)) && looks.hasUnits(first));
        for (int at = first;
                at < Math.min(rows.size(), first + NEAR)
                        && !looks.content(rows.get(at), 0).isValue();
                at++) {
            Row row = rows.get(at);
            if (!isFull(row)) {
                continue;
            }
            if (at > first
                    && isLastOfNames(at)
                    && (onlyTitles
                            || ((onlyBareWords || maySet) && looks.hasUnits(at))
                            || (onlyBareWords && at == first + 1 && looks.hasOnlyValuesBelow(at))
                            || (row.followsEmptyRow && looks.hasValuesBelow(at, 0)))) {
                return at;
            }
            // Between blanks, any sentence has cells.
            onlyTitles &= isTitle(row)
                    || (separator == Separator.BLANKS
                            && width > 1
                            && !row.line().contains("["));
            onlyBareWords &= looks.isWords(row) && !looks.hasHeading(row);
        }
        return first;
    }

    /** Whether nothing shows that a row of words is the header, and no row of data under a full row above it. */
    private boolean mayBeData(int position, Row above) {
        return !rows.get(position).followsEmptyRow
                && !looks.isProse(above)
                && !above.cell(0).endsWith(":")
                && !looks.hasUnits(position)
                && (width == 1 || !looks.hasValuesBelow(position, 0));
    }

    private boolean isLastOfNames(int position) {
        Row row = rows.get(position);
        return looks.isNames(row)
                && !isTitle(row)
                && !(position + 1 < rows.size() && looks.isNames(rows.get(position + 1)))
                && IntStream.range(0, width)
                        .anyMatch(cell -> !row.cell(cell).isEmpty() && looks.hasValuesBelow(position, cell));
    }

    private boolean isTitle(Row row) {
        return looks.hasValue(row)
                || looks.isProse(row)
                || row.cells().subList(1, row.filled()).contains("");
    }

    /** The nearest comment above a row that can name the columns. Prose can only where nothing else does. */
    private @Nullable Layout inComments(int first, boolean isOnlyChance) {
        Layout best = null;
        int bestRank = isOnlyChance ? 0 : 1;
        for (int at = first - 1; at >= Math.max(0, first - NEAR); at--) {
            Row names = rows.get(at).kind == Row.Kind.COMMENT ? namesIn(rows.get(at)) : null;
            names = names == null ? null : aligned(names);
            if (names != null
                    && isFull(names)
                    && looks.canBeHeader(names, first - 1)
                    && names.line().chars().anyMatch(Character::isLetter)) {
                int rank = looks.hasValue(names) || looks.isProse(names)
                        ? 1
                        : looks.isUnits(names) ? 2 : names.line().contains("[") ? 4 : 3;
                if (rank > bestRank) {
                    best = below(at, names, false);
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    private @Nullable Row namesIn(Row comment) {
        // numpy.savetxt puts spaces between numbers, whatever stands between the names that it is given.
        boolean hasCommas = separator == Separator.BLANKS && comment.line().contains(",");
        Row names = Splitter.cellsOf(text, comment, hasCommas ? Separator.COMMA : separator, false);
        if (names != null && hasCommas && names.cells().stream().anyMatch(name -> name.matches("[^\\[(]*\\S \\w.*"))) {
            return null;
        }
        // The mark alone may be the name of a column.
        return names != null && names.cell(0).isEmpty() ? Splitter.cellsOf(text, comment, separator, true) : names;
    }

    /** Names that hold spaces can be told apart where several blanks stand between them. */
    private Row aligned(Row names) {
        boolean isSplit = separator == Separator.BLANKS && width > 1 && names.filled() > width;
        return isSplit && names.joinedAtSpaces().filled() == width ? names.joinedAtSpaces() : names;
    }

    /** R's write.table has no cell above the numbers of its rows, the first of which is at a position. */
    private Row fitted(Row header, int first) {
        boolean numbersRows = header.filled() == width - 1
                && first < rows.size()
                && rows.get(first).isQuoted(0)
                && rows.get(first).cell(0).equals("1");
        return numbersRows ? header.shifted() : aligned(header);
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

    private Layout below(int position, Row header, boolean isDoubtful) {
        int next = position + 1;
        Row units = next < rows.size() ? rows.get(next) : null;
        if (units != null && units.kind == Row.Kind.COMMENT) {
            units = Splitter.cellsOf(text, units, separator, false);
            units = units != null && looks.isUnits(units) ? units : null;
        }
        boolean hasUnits = units != null && looks.givesUnitsTo(header, units, next) && !hasText(header, units);
        return layout(
                position, header, hasUnits ? units : null, hasUnits ? next + 1 : next, header.filled(), isDoubtful);
    }

    /** A word in a column that the include makes text is no unit. */
    private boolean hasText(Row header, Row row) {
        return IntStream.range(0, row.filled())
                .anyMatch(cell -> textColumns.contains(header.cell(cell))
                        && !Heading.unitIn(row.cell(cell)).isEmpty()
                        && !Looks.isCaption(row.cell(cell)));
    }

    private Layout layout(
            int top, @Nullable Row header, @Nullable Row units, int body, int columns, boolean isDoubtful) {
        return new Layout(
                separator,
                withoutComments(0, top),
                header,
                units,
                withoutComments(body, rows.size()),
                columns,
                isDoubtful);
    }

    private List<Row> withoutComments(int from, int to) {
        return rows.subList(from, to).stream()
                .filter(row -> row.kind != Row.Kind.COMMENT)
                .toList();
    }
}
