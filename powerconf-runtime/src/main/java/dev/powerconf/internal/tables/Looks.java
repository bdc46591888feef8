package dev.powerconf.internal.tables;

import dev.powerconf.internal.units.Units;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a row looks like: names, units or data. */
final class Looks {
    /** The rows below one that tell what its columns hold. */
    private static final int SAMPLE = 50;

    private final List<Row> rows;
    private final Units units;
    private final boolean hasTightCommas;

    Looks(List<Row> rows, Separator separator, Units units) {
        this.hasTightCommas = separator == Separator.COMMA
                && rows.stream()
                        .filter(row -> row.kind == Row.Kind.CELLS)
                        .reduce((row, later) -> later)
                        .filter(last -> !last.line().contains(", "))
                        .isPresent();
        this.rows = rows;
        this.units = units;
    }

    Content content(Row row, int cell) {
        String text = row.cell(cell);
        // A marked name may have a unit after it.
        return text.startsWith("'") ? Content.MARKED : Content.of(text, units);
    }

    private Stream<Content> contents(Row row) {
        return IntStream.range(0, row.filled()).mapToObj(cell -> content(row, cell));
    }

    long values(Row row) {
        return contents(row).filter(Content::isValue).count();
    }

    boolean hasValue(Row row) {
        return contents(row).anyMatch(Content::isValue);
    }

    /** Whether each cell is a word, or empty. */
    boolean isWords(Row row) {
        return row.filled() > 0
                && contents(row)
                        .allMatch(kind -> kind == Content.LABEL || kind == Content.MARKED || kind == Content.EMPTY);
    }

    /** Whether a row without values is one of data still, all of whose values are missing. */
    boolean isGap(Row row) {
        return contents(row).allMatch(kind -> kind == Content.NOT_FINITE || kind == Content.EMPTY);
    }

    boolean isNames(Row row) {
        return isWords(row)
                && row.cells().stream().noneMatch(cell -> cell.startsWith("'"))
                && (hasHeading(row) || !mayBeUnits(row));
    }

    /** Whether its commas have a space after them, as those of the data have not. */
    boolean isProse(Row row) {
        String line = row.line();
        return hasTightCommas && line.contains(", ") && !line.contains("[") && !line.contains("\"");
    }

    /** Whether the names at a position have units, in their own row or in the next. */
    boolean hasUnits(int position) {
        Row names = rows.get(position);
        return hasHeading(names)
                || (position + 1 < rows.size()
                        && isUnits(rows.get(position + 1))
                        && givesUnitsTo(names, rows.get(position + 1), position + 1));
    }

    /** Whether a cell is a name with a unit. */
    boolean hasHeading(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> !Heading.of(cell, units).unit().isEmpty());
    }

    /** Whether a column holds mostly values in the rows after the one at a position. */
    boolean hasValuesBelow(int position, int column) {
        int balance = 0;
        boolean any = false;
        for (Row row : below(position)) {
            Content kind = content(row, column);
            boolean isValue = kind.isValue() || kind == Content.NOT_FINITE;
            any |= isValue;
            balance += isValue ? 1 : kind == Content.LABEL ? -1 : 0;
        }
        return any && balance >= 0;
    }

    /** Whether no word stands in the rows after the one at a position. */
    boolean hasOnlyValuesBelow(int position) {
        return below(position).stream().flatMap(this::contents).noneMatch(kind -> kind == Content.LABEL);
    }

    private List<Row> below(int position) {
        return rows.subList(position + 1, Math.min(rows.size(), position + 1 + SAMPLE));
    }

    /** Whether a row can name the columns below a position. One with numbers can, if it has a word above numbers. */
    boolean canBeHeader(Row row, int position) {
        return !row.cells().contains("=")
                && (!hasValue(row)
                        || IntStream.range(0, row.filled())
                                .anyMatch(
                                        cell -> content(row, cell) == Content.LABEL && hasValuesBelow(position, cell)));
    }

    /**
     * Whether the row at a position has numbers only where the next one has words, and so is no row of the same data.
     */
    boolean hasNumbersOverWords(int position) {
        Row row = rows.get(position);
        return hasValue(row)
                && position + 1 < rows.size()
                && IntStream.range(0, row.filled())
                        .allMatch(cell -> !content(row, cell).isValue()
                                || (content(rows.get(position + 1), cell) == Content.LABEL
                                        && !hasValuesBelow(position, cell)));
    }

    /** Whether each cell is a unit or says that there is none. {@code t T} are names far more often. */
    boolean isUnits(Row row) {
        return !row.cell(0).equals("t")
                && row.filled() > 0
                && row.cells().stream().allMatch(cell -> cell.isEmpty() || isUnit(cell));
    }

    /** As {@link #isUnits}, though some be misspelt. Most single letters are units, and tell nothing. */
    private boolean mayBeUnits(Row row) {
        return isUnits(row)
                || row.cells().stream().anyMatch(cell -> (cell.length() > 1 || "sK-".contains(cell)) && isUnit(cell));
    }

    private boolean isUnit(String cell) {
        return cell.equals("-")
                || Heading.isBracketed(cell)
                || (Content.of(cell, units) == Content.LABEL && units.tryParse(cell) != null);
    }

    /** Whether the row at a position stands where units would, and agrees with those of the header. */
    boolean givesUnitsTo(Row header, Row row, int position) {
        if (row.filled() > header.filled()
                || row.count < header.filled()
                || row.cells().equals(header.cells())) {
            return false;
        }
        boolean overValues = false;
        boolean overUnit = false;
        for (int cell = 0; cell < row.filled(); cell++) {
            String text = row.cell(cell);
            if (text.isEmpty() || (cell == 0 && isCaption(text))) {
                continue;
            }
            String given = Heading.of(header.cell(cell), units).unit();
            String unit = Heading.unitIn(text);
            boolean isNumeric = hasValuesBelow(position, cell);
            boolean isWord = content(row, cell) == Content.LABEL || Heading.isBracketed(text);
            boolean suitsColumn = isNumeric || (isUnit(text) && isEmptyBelow(position, cell));
            if (!unit.isEmpty() && !(isWord && suitsColumn && (given.isEmpty() || given.equals(unit)))) {
                return false;
            }
            overValues |= isNumeric;
            overUnit |= unit.isEmpty() && !given.isEmpty();
        }
        // Dashes alone below a unit stand for values that are missing.
        return overValues
                && !(overUnit
                        && row.cells().stream()
                                .allMatch(cell -> Heading.unitIn(cell).isEmpty()));
    }

    /** Whether a cell says what its row is, in place of a unit for the column of names. */
    static boolean isCaption(String cell) {
        return cell.equalsIgnoreCase("unit") || cell.equalsIgnoreCase("units");
    }

    private boolean isEmptyBelow(int position, int column) {
        return below(position).stream().allMatch(row -> row.cell(column).isEmpty());
    }
}
