package dev.powerconf.export.internal.code;

import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import dev.powerconf.internal.numbers.Digits;
import java.util.Locale;

/** A Rust module of constants. */
public final class RustSyntax implements Syntax {
    private static final Naming NAMING = new Naming("Rust", false, new ReservedWords("rust")::objection);

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        return "// Written by powerconf. Edit the config, not this file.\n\n"
                + NAMING.declare(root, options, RustSyntax::declare);
    }

    private static String declare(Constant constant) {
        String type = switch (constant.type()) {
            case BOOLEAN -> "bool";
            case INTEGER -> "i64";
            case FLOAT -> "f64";
            case TEXT -> "&str";
        };
        for (int i = constant.shape().size() - 1; i >= 0; i--) {
            type = "[" + type + "; " + constant.shape().get(i) + "]";
        }
        boolean upper = constant.name().equals(constant.name().toUpperCase(Locale.ROOT));
        return (upper ? "" : "#[allow(non_upper_case_globals)]\n") + "pub const " + constant.name() + ": " + type
                + " = " + constant.nested(value -> literal(value, constant.type()), "[", "]") + ";"
                + constant.comment("//") + "\n";
    }

    private static String literal(ExportedNode value, Constant.Type type) {
        return switch (type) {
            case BOOLEAN -> Boolean.toString(value.tree().getBoolean("."));
            case INTEGER -> Long.toString(Scalars.toLong(value, "Rust's i64"));
            case FLOAT ->
                Digits.print(Scalars.toDouble(value))
                        .replace("inf", "f64::INFINITY")
                        .replace("nan", "f64::NAN");
            case TEXT -> quote(Scalars.text(value));
        };
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (c == '\n') {
                quoted.append("\\n");
            } else if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append("\\u{").append(Integer.toHexString(c)).append('}');
            }
        });
        return quoted.append('"').toString();
    }
}
