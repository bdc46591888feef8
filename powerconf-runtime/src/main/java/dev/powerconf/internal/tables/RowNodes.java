package dev.powerconf.internal.tables;

import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.NumberColumn;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.read.Sequence;
import dev.powerconf.internal.read.Summary;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.Text;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The rows of a table as nodes. Each is made when it is asked for, so that a long table holds only its text. */
final class RowNodes extends AbstractList<Node> implements RandomAccess {
    /**
     * A column that is read.
     *
     * @param position that of its cell in a row
     * @param numbers null for a column of anything else
     */
    record Field(int position, Scalar key, @Nullable NumberColumn numbers, Census census) {}

    private final Source source;
    private final List<Row> rows;
    private final List<Field> fields;
    private final Keys keys;
    private final Units units;

    RowNodes(Source source, List<Row> rows, List<Field> fields, Units units) {
        this.source = source;
        this.rows = rows;
        this.fields = fields;
        this.keys = new Keys(fields.stream().map(field -> field.key.text()).toList());
        this.units = units;
    }

    Sequence toSequence(Origin origin) {
        long expressions = fields.stream()
                .mapToLong(field -> field.census.count(Content.EXPRESSION))
                .sum();
        return Sequence.table(
                origin, this, new Summary(1 + size() * (1L + fields.size()), isEmpty() ? 1 : 2, expressions, false));
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public Node get(int index) {
        Row row = rows.get(index);
        List<Mapping.Entry> entries = new ArrayList<>(fields.size());
        for (Field field : fields) {
            entries.add(new Mapping.Entry(field.key, cell(row, field)));
        }
        return Mapping.row(new Origin(source, row.start, row.end), keys, entries);
    }

    private Scalar cell(Row row, Field field) {
        Origin origin = new Origin(source, row.startOf(field.position), row.endOf(field.position));
        String cell = row.cell(field.position);
        Content content = Content.of(cell, units);
        NumberColumn numbers = field.numbers;
        if (content == Content.MARKED && (numbers == null || numbers.unit().isEmpty())) {
            return new Scalar.Finished(origin, new Text(Objects.requireNonNull(TextMarks.textOf(cell))), null);
        }
        if (numbers != null) {
            return new Scalar.InColumn(origin, content.respell(cell), numbers);
        }
        boolean isText = content == Content.LABEL
                && (TextMarks.isBoolean(cell)
                        ? field.census.hasWords() && cell.length() < 4
                        : row.isQuoted(field.position));
        return isText
                ? new Scalar(origin, row.exact(field.position), Scalar.Type.STR)
                : new Scalar(origin, content == Content.NUMBER ? content.respell(cell) : cell, Scalar.Type.PLAIN);
    }
}
