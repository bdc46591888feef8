package dev.powerconf.internal.tables;

import dev.powerconf.internal.units.Units;
import java.util.List;
import java.util.stream.IntStream;

/** What a row looks like: names, units or data. */
final class Looks {
    /** The rows below one that tell what its columns hold. */
    private static final int SAMPLE = 50;

    private final List<Row> rows;
    private final Units units;

    Looks(List<Row> rows, Units units) {
        this.rows = rows;
        this.units = units;
    }

    Content content(Row row, int cell) {
        String text = row.cell(cell);
        // A marked name may have a unit after it.
        return text.startsWith("'") ? Content.MARKED : Content.of(text, units);
    }

    boolean hasValue(Row row) {
        return IntStream.range(0, row.filled())
                .anyMatch(cell -> content(row, cell).isValue());
    }

    /** Whether each cell is a word, or empty. */
    boolean isWords(Row row) {
        return row.filled() > 0
                && IntStream.range(0, row.filled())
                        .mapToObj(cell -> content(row, cell))
                        .allMatch(kind -> kind == Content.LABEL || kind == Content.MARKED || kind == Content.EMPTY);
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
        for (Row row : rows.subList(position + 1, Math.min(rows.size(), position + 1 + SAMPLE))) {
            Content kind = content(row, column);
            boolean isValue = kind.isValue() || kind == Content.NOT_FINITE;
            any |= isValue;
            balance += isValue ? 1 : kind == Content.LABEL ? -1 : 0;
        }
        return any && balance >= 0;
    }

    /** Whether a row can name the columns below a position. One with numbers can, if it has a word above numbers. */
    boolean canBeHeader(Row row, int position) {
        return !row.cells().contains("=")
                && (!hasValue(row)
                        || IntStream.range(0, row.filled())
                                .anyMatch(
                                        cell -> content(row, cell) == Content.LABEL && hasValuesBelow(position, cell)));
    }

    /** Whether each cell is a unit or says that there is none. {@code t T} are names far more often. */
    boolean isUnits(Row row) {
        return !row.cell(0).equals("t")
                && row.filled() > 0
                && row.cells().stream().allMatch(cell -> cell.isEmpty() || isUnit(cell));
    }

    /** As {@link #isUnits}, though some be misspelt. Most single letters are units, and tell nothing. */
    boolean mayBeUnits(Row row) {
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
        if (row.filled() > header.filled() || row.cells().equals(header.cells())) {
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
        return rows.stream()
                .skip(position + 1L)
                .limit(SAMPLE)
                .allMatch(row -> row.cell(column).isEmpty());
    }
}
