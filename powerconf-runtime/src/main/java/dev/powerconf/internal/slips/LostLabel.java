package dev.powerconf.internal.slips;

import dev.powerconf.internal.expressions.Role;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Written;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A label that loses its spelling, because YAML takes it for a boolean or a number. */
public final class LostLabel {
    private static final List<String> WORDS =
            List.of("yes", "Yes", "YES", "on", "On", "ON", "no", "No", "NO", "off", "Off", "OFF");

    private LostLabel() {}

    /** Whether a scalar such as {@code NO}, {@code 00420} or {@code 2024_01_05} prints as something else. */
    static boolean losesSpelling(Scalar scalar) {
        String text = scalar.text();
        if (scalar.type() != Scalar.Type.PLAIN) {
            return false;
        }
        if (!NumberText.isDigit(text, 0)) {
            return text.length() <= 3 && WORDS.contains(text);
        }
        boolean inThousands = true;
        for (int at = 0; at < text.length(); at++) {
            boolean isMark = text.charAt(at) == '_';
            if (!NumberText.isDigit(text, at) && !(isMark && NumberText.isDigit(text, at + 1))) {
                return false;
            }
            inThousands &= isMark == ((text.length() - at) % 4 == 0);
        }
        return (text.length() > 1 && text.charAt(0) == '0') || (text.indexOf('_') >= 0 && !inThousands);
    }

    /** The warning for printing the value that is written in a cell, or null if it is no such label. */
    public static @Nullable Finding printed(@Nullable Cell written) {
        if (!(written instanceof Cell.Literal literal
                && literal.node() instanceof Scalar scalar
                && losesSpelling(scalar))) {
            return null;
        }
        String typed = scalar.text();
        String printed = Printing.str(literal.value());
        return new Finding(
                scalar.origin(),
                literal.path().toString(),
                typed + " is taken as " + (NumberText.isDigit(typed, 0) ? "a number" : "a boolean")
                        + ", and printed as " + printed + "; quote it to keep its spelling, as in '" + typed
                        + "', or write " + printed.toLowerCase(Locale.ROOT));
    }

    static void inList(List<Cell> items, Scope scope) {
        Cell.Literal odd = null;
        for (Cell item : items) {
            if (!(item instanceof Cell.Literal literal) || (odd != null && !(literal.value() instanceof Text))) {
                return;
            }
            odd = literal.value() instanceof Text ? odd : literal;
        }
        Finding slip = items.size() > 1 ? printed(odd) : null;
        if (slip != null && odd != null && odd.node() instanceof Scalar scalar) {
            scope.suspectValue(scalar, odd.path(), slip.message());
        }
    }

    /** An expression prints the value, whatever a record makes of the same key. */
    static void inExpressions(Scope scope) {
        for (Cell cell : scope.inputs(Role.PRINTED)) {
            Finding slip = printed(cell);
            if (slip != null) {
                scope.suspects.add(
                        Objects.requireNonNull(Written.node(cell)), slip.origin(), cell.path(), slip.message());
            }
        }
    }

    /** Whether a text is how some boolean could have been typed. */
    static boolean spells(String text, Value value) {
        int word = WORDS.indexOf(text);
        return value == Constant.TRUE
                ? text.equalsIgnoreCase("true") || (word >= 0 && word < WORDS.size() / 2)
                : value == Constant.FALSE && (text.equalsIgnoreCase("false") || word >= WORDS.size() / 2);
    }
}
