package dev.powerconf.internal.plan;

import dev.powerconf.internal.problems.Warner;
import dev.powerconf.internal.read.Rows;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The rows of a long table as values. Each is made from the text when it is asked for, by any thread. */
public final class TableValues extends AbstractList<Value> implements RandomAccess {
    /** A shorter table keeps the rows that it has made, which spares an expression that loops over them. */
    private static final int MOST_KEPT = 100_000;

    private final Rows rows;
    private final @Nullable ColumnRule[] rules;
    private final Environment environment;
    private final @Nullable MapValue[] kept;

    /** Every cell must have been found sound, and has drawn its warnings then. */
    TableValues(Rows rows, @Nullable ColumnRule[] rules, Environment environment) {
        this.rows = rows;
        this.rules = rules;
        this.environment = environment;
        this.kept = new MapValue[rows.size() <= MOST_KEPT ? rows.size() : 0];
    }

    /** Null unless the value is a long table. */
    public static @Nullable TableValues of(Value value) {
        return value instanceof ListValue list && list.items() instanceof TableValues table ? table : null;
    }

    public Keys keys() {
        return rows.keys();
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public Value get(int row) {
        MapValue made = Objects.checkIndex(row, size()) < kept.length ? kept[row] : null;
        if (made == null) {
            Value[] cells = new Value[rules.length];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = cell(row, column);
            }
            made = new MapValue(rows.keys(), cells);
            if (row < kept.length) {
                kept[row] = made;
            }
        }
        return made;
    }

    public Value cell(int row, int column) {
        Value plain = rows.plain(row, column);
        ColumnRule rule = rules[column];
        if (plain != null) {
            return rule == null ? plain : rule.withUnit((Quantity) plain);
        }
        return Literals.read(
                rows.cell(row, column), rule, new Context(environment.units(), environment.limits(), Warner.SILENT));
    }
}
