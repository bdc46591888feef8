package dev.powerconf.run.internal.report;

import dev.powerconf.Instance;
import dev.powerconf.internal.numbers.Digits;
import java.nio.file.Path;
import java.util.List;

/**
 * A report as data.
 *
 * @param inputs the files that it was made from
 */
public record Table(List<Heading> headings, List<Row> rows, List<Path> inputs) {
    public List<Instance> instances() {
        return rows.stream().map(Row::instance).toList();
    }

    /** The unit is as it was typed, and empty where there is none. */
    public record Heading(String title, String unit) {
        @Override
        public String toString() {
            return unit.isEmpty() ? title : title + " [" + unit + "]";
        }
    }

    record Row(Instance instance, List<Cell> cells) {}

    /** A value as it prints. A {@code NUMBER} is in the unit of its column, and a {@code QUANTITY} prints its own. */
    record Cell(Kind kind, String text) {
        static final Cell MISSING = new Cell(Kind.MISSING, "--");

        enum Kind {
            MISSING,
            NUMBER,
            QUANTITY,
            BOOLEAN,
            TEXT
        }

        static Cell of(double number) {
            return new Cell(Kind.NUMBER, Digits.print(number));
        }

        boolean isFinite() {
            return kind == Kind.NUMBER && Character.isDigit(text.charAt(text.length() - 1));
        }
    }
}
