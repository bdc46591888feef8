package dev.powerconf.internal.slips;

import dev.powerconf.internal.expressions.Role;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.List;

/** A label that loses its spelling, because YAML takes it for a boolean or a number. */
public final class LostLabel {
    private static final List<String> WORDS =
            List.of("yes", "Yes", "YES", "on", "On", "ON", "no", "No", "NO", "off", "Off", "OFF");

    private LostLabel() {}

    static boolean losesSpelling(Scalar scalar) {
        return scalar.type() == Scalar.Type.PLAIN && losesSpelling(scalar.text());
    }

    /** Whether an unquoted text such as {@code NO}, {@code 00420} or {@code 2024_01_05} prints as something else. */
    public static boolean losesSpelling(String text) {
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

    /** The warning for a label that is printed as the text {@code printed}. */
    public static String printedAs(String typed, String printed) {
        return typed + " is taken as " + (NumberText.isDigit(typed, 0) ? "a number" : "a boolean") + ", and printed as "
                + printed + "; quote it to keep its spelling: '" + typed + "'";
    }

    static void inList(List<Cell> items, Scope scope) {
        Cell.Literal odd = null;
        for (Cell item : items) {
            if (!(item instanceof Cell.Literal literal) || (odd != null && !(literal.value() instanceof Text))) {
                return;
            }
            odd = literal.value() instanceof Text ? odd : literal;
        }
        if (items.size() > 1 && odd != null && odd.node() instanceof Scalar scalar && losesSpelling(scalar)) {
            scope.suspectValue(scalar, odd.path(), printedAs(scalar.text(), Printing.str(odd.value())));
        }
    }

    /** An expression prints the value, whatever a record makes of the same key. */
    static void inExpressions(Scope scope) {
        for (Cell printed : scope.inputs(Role.PRINTED)) {
            if (printed instanceof Cell.Literal literal
                    && literal.node() instanceof Scalar scalar
                    && losesSpelling(scalar)) {
                scope.suspects.add(
                        scalar,
                        scalar.origin(),
                        literal.path(),
                        printedAs(scalar.text(), Printing.str(literal.value())));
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
