package dev.powerconf.internal.dip.expressions;

import dev.powerconf.internal.dip.syntax.Scanner;
import org.jspecify.annotations.Nullable;

/** Reads the literals that numerical and logical expressions share. */
final class Operands {
    private static final String ENDS = ",=!<>&|~{}";

    private Operands() {}

    /** All up to white space, an operator of logic, or a bracket that it did not open. */
    static String word(Scanner in) {
        int from = in.at();
        for (int open = 0; !Scanner.isSpace(in.peek()) && ENDS.indexOf(in.peek()) < 0; in.moveTo(in.at() + 1)) {
            open += in.peek() == '(' ? 1 : in.peek() == ')' ? -1 : 0;
            if (open < 0) {
                break;
            }
        }
        return in.text().substring(from, in.at());
    }

    /** The unit after a number, or null. */
    static @Nullable String unit(Scanner in) {
        int from = in.at();
        String unit = in.skipBlanks() && "+-\u2212*/".indexOf(in.peek()) < 0 ? word(in) : "";
        if (unit.isEmpty()) {
            in.moveTo(from);
            return null;
        }
        return unit;
    }
}
