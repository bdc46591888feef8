package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigTree;
import dev.powerconf.internal.numbers.Digits;
import dev.powerconf.units.Measure;
import java.math.BigInteger;

/** One value of a table. */
public sealed interface Cell {
    Cell MISSING = new Missing();

    /** The value as it prints. */
    String text();

    /** A number in the unit of its column. NaN and infinity are numbers too. */
    static Cell of(double number) {
        return new Real(number);
    }

    /** A value of an instance, in a unit unless that is empty. */
    static Cell of(ConfigTree value, String unit) {
        if (!unit.isEmpty() && value.kind() != ConfigTree.Kind.NULL) {
            return of(value.getDouble(".", unit));
        }
        return switch (value.kind()) {
            case NULL -> MISSING;
            case INTEGER -> new Whole(new BigInteger(value.toString()));
            case FLOAT -> of(value.getMeasure(".").magnitude());
            case QUANTITY -> new Amount(value.getMeasure("."));
            case BOOLEAN -> new Flag(value.getBoolean("."));
            case TEXT, LIST, MAPPING -> new Text(value.toString());
        };
    }

    record Missing() implements Cell {
        @Override
        public String text() {
            return "--";
        }
    }

    record Real(double value) implements Cell {
        @Override
        public String text() {
            return Digits.print(value);
        }
    }

    record Whole(BigInteger value) implements Cell {
        public Whole(long value) {
            this(BigInteger.valueOf(value));
        }

        @Override
        public String text() {
            return value.toString();
        }
    }

    /** A quantity in a column that has no unit, so that it prints its own. */
    record Amount(Measure value) implements Cell {
        @Override
        public String text() {
            return value.toString();
        }
    }

    record Flag(boolean value) implements Cell {
        @Override
        public String text() {
            return value ? "True" : "False";
        }
    }

    record Text(String text) implements Cell {}
}
