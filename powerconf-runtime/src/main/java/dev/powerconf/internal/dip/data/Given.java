package dev.powerconf.internal.dip.data;

import dev.powerconf.internal.dip.syntax.Kind;
import dev.powerconf.internal.dip.units.Scale;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.values.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that waits for the node whose type says how to read it. */
public interface Given {
    /**
     * The value, in its own unit if it has one.
     *
     * @param assumed the unit that the node has already
     */
    Datum as(Kind kind, boolean isArray, @Nullable Scale assumed);

    /** The value where no node gives a type, as in an expression. */
    Datum natural();

    /** The value of a node. */
    record Typed(Datum natural, Limits limits) implements Given {
        @Override
        public Datum as(Kind kind, boolean isArray, @Nullable Scale assumed) {
            return Casts.to(natural, kind, isArray, limits);
        }
    }

    /**
     * A word, or what is between quotes.
     *
     * @param isWord whether it is bare, so that it can be {@code none}
     */
    record Literal(String text, boolean isWord, Limits limits) implements Given {
        @Override
        public Datum as(Kind kind, boolean isArray, @Nullable Scale assumed) {
            return isWord && text.equals("none")
                    ? Datum.of(kind, Constant.NONE, null)
                    : Casts.fromText(text, kind, isArray, limits);
        }

        @Override
        public Datum natural() {
            boolean isArray = text.startsWith("[");
            if (isWord || isArray) {
                boolean hasFloat = isArray && (text.contains(".") || text.contains("e"));
                for (Kind kind : List.of(hasFloat ? Kind.FLOAT : Kind.INT, Kind.FLOAT, Kind.BOOL, Kind.STR)) {
                    try {
                        return as(kind, isArray, null);
                    } catch (Fault otherKind) {
                        // The next may fit.
                    }
                }
            }
            return Datum.of(text);
        }
    }
}
