package dev.powerconf.export.internal.code;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Refusal;
import dev.powerconf.export.internal.nodes.Scalars;
import dev.powerconf.internal.numbers.Digits;
import java.util.List;
import java.util.StringJoiner;

/** One group of a Fortran namelist file. */
public final class NamelistSyntax implements Syntax {
    @Override
    public String write(ExportedNode root, FormatOptions options) {
        return "&" + FortranNames.unitName(options) + "\n"
                + FortranNames.naming(options, name -> "").declare(root, options, NamelistSyntax::declare) + "/\n";
    }

    /** Each column names its place, since a flat list would land in the wrong cells of a larger array. */
    private static String declare(Constant constant) {
        FortranNames.checkArray(constant);
        List<Integer> shape = constant.shape();
        List<String> literals = constant.columnMajor().stream()
                .map(value -> literal(value, constant.type()))
                .toList();
        int rows = shape.isEmpty() ? 1 : shape.get(0);
        StringBuilder text = new StringBuilder();
        for (int start = 0; start < literals.size(); start += rows) {
            text.append("  ").append(constant.name()).append(shape.size() > 1 ? column(start / rows, shape) : "");
            text.append(" = ").append(String.join(", ", literals.subList(start, start + rows)));
            text.append(constant.comment("!")).append('\n');
        }
        return text.toString();
    }

    private static String column(int position, List<Integer> shape) {
        StringJoiner subscripts = new StringJoiner(",", "(", ")").add("1:" + shape.get(0));
        int rest = position;
        for (int length : shape.subList(1, shape.size())) {
            subscripts.add(Integer.toString(rest % length + 1));
            rest /= length;
        }
        return subscripts.toString();
    }

    private static String literal(ConfigTree value, Constant.Type type) {
        return switch (type) {
            case BOOLEAN -> "." + value.getBoolean(".") + ".";
            case INTEGER -> Long.toString(Scalars.toLong(value, "Fortran"));
            case FLOAT -> Digits.print(Scalars.toDouble(value));
            case TEXT -> quote(value);
        };
    }

    private static String quote(ConfigTree value) {
        String text = Scalars.text(value);
        if (text.chars().anyMatch(c -> c < ' ' && c != '\t')) {
            throw Refusal.at(
                    value,
                    "a namelist cannot hold a line break or control character in a text; remove it, or use -f fortran");
        }
        return "'" + text.replace("'", "''") + "'";
    }
}
