package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.read.NumberColumn;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import org.jspecify.annotations.Nullable;

/** One column: the place of each cell in the text, and how those cells are read. */
final class Column {
    private final Source source;
    private final Units units;
    private final int[] starts;
    private final int[] ends;
    final Census census;
    private int size;

    private boolean hasOnlyPlainWords;

    /** How its numbers are read. Null where every cell is text as typed. */
    private @Nullable NumberColumn numbers;

    private boolean isNumeric;

    Column(Source source, int mostRows, Units units) {
        this.source = source;
        this.units = units;
        this.starts = new int[mostRows];
        this.ends = new int[mostRows];
        this.census = new Census(source.text(), units);
    }

    void add(Row row, int position) {
        starts[size] = row.startOf(position);
        ends[size++] = row.endOf(position);
        census.add(row, position);
    }

    /** Ends the adding, for a column that its include does not make text. */
    void readAs(NumberColumn column, boolean onlyNumbers) {
        numbers = column;
        isNumeric = onlyNumbers;
        hasOnlyPlainWords = !isNumeric && census.plainCells(false) == size;
    }

    int size() {
        return size;
    }

    long expressions() {
        return numbers == null ? 0 : census.count(Content.EXPRESSION);
    }

    @Nullable
    NumberColumn numbers() {
        return isNumeric ? numbers : null;
    }

    Origin origin(int row) {
        return new Origin(source, starts[row], ends[row]);
    }

    String typed(int row) {
        return Row.cell(source.text(), starts[row], ends[row]);
    }

    boolean isPlain() {
        return numbers == null || census.plainCells(isNumeric) + census.count(Content.EMPTY) == size;
    }

    @Nullable
    Value plain(int row) {
        if (isNumeric) {
            Num number = NumberText.parseShort(source.text(), starts[row], ends[row]);
            return number == null ? null : Quantity.of(number);
        }
        return hasOnlyPlainWords ? census.label(source.text().substring(starts[row], ends[row])) : null;
    }

    Scalar cell(int row) {
        Origin origin = origin(row);
        String cell = typed(row);
        Content content = Content.of(cell, units);
        String marked = TextMarks.textOf(cell);
        if (numbers == null || (marked != null && numbers.unit().isEmpty())) {
            String text = marked != null ? marked : Row.exact(source.text(), starts[row], ends[row]);
            return new Scalar.Finished(origin, cell.isEmpty() ? Constant.NONE : new Text(text), null);
        }
        if (isNumeric) {
            return new Scalar.InColumn(origin, content.respell(cell), numbers);
        }
        if (census.makesText(cell, content)
                || (content == Content.LABEL
                        && !TextMarks.isBoolean(cell)
                        && Row.isQuoted(source.text(), starts[row], ends[row]))) {
            return new Scalar(origin, Row.exact(source.text(), starts[row], ends[row]), Scalar.Type.STR);
        }
        return content != Content.NUMBER
                ? new Scalar(origin, cell, Scalar.Type.PLAIN)
                : numbers.padded() != null
                        ? new Scalar.InColumn(origin, content.respell(cell), numbers)
                        : new Scalar(origin, content.respell(cell), Scalar.Type.PLAIN);
    }
}
