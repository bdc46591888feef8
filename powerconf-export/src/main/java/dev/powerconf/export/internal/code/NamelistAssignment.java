package dev.powerconf.export.internal.code;

import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import dev.powerconf.internal.numbers.Digits;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of a namelist that set one constant. Each column of an array names its bounds: a flat list would land in
 * the wrong cells of a larger matrix, and in a larger logical array gfortran would take a next name that starts with t
 * or f for one more value.
 */
final class NamelistAssignment {
    private NamelistAssignment() {}

    /** {@code outer} are the subscripts that lead to the constant, where it is only a part of an array. */
    static String write(Constant constant, List<String> outer) {
        FortranNames.checkArray(constant);
        List<Integer> shape = constant.shape();
        List<String> literals = constant.columnMajor().stream()
                .map(value -> literal(value, constant.type()))
                .toList();
        int rows = shape.isEmpty() ? 1 : shape.get(0);
        StringBuilder text = new StringBuilder();
        for (int start = 0; start < literals.size(); start += rows) {
            text.append("  ").append(constant.name()).append(subscripts(column(outer, start / rows, shape)));
            text.append(" = ").append(String.join(", ", literals.subList(start, start + rows)));
            text.append(constant.comment("!")).append('\n');
        }
        return text.toString();
    }

    static String subscripts(List<String> subscripts) {
        return subscripts.isEmpty() ? "" : "(" + String.join(",", subscripts) + ")";
    }

    private static List<String> column(List<String> outer, int position, List<Integer> shape) {
        List<String> subscripts = new ArrayList<>(outer);
        int rest = position;
        for (int dimension = 0; dimension < shape.size(); dimension++) {
            int length = shape.get(dimension);
            if (dimension == 0) {
                subscripts.add("1:" + length);
            } else {
                subscripts.add(Integer.toString(rest % length + 1));
                rest /= length;
            }
        }
        return subscripts;
    }

    private static String literal(ExportedNode value, Constant.Type type) {
        return switch (type) {
            case BOOLEAN -> "." + value.tree().getBoolean(".") + ".";
            case INTEGER -> Long.toString(Scalars.toLong(value, "Fortran"));
            case FLOAT -> Digits.print(Scalars.toDouble(value));
            case TEXT -> quote(value);
        };
    }

    private static String quote(ExportedNode value) {
        String text = Scalars.text(value);
        if (text.chars().anyMatch(c -> c < ' ' && c != '\t')) {
            throw value.refusal(
                    "a namelist cannot hold a line break or control character in a text; remove it, or use -f fortran");
        }
        return "'" + text.replace("'", "''") + "'";
    }
}
