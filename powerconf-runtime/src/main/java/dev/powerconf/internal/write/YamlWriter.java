package dev.powerconf.internal.write;

import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Printouts;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes block YAML that reads the same under YAML 1.1 and 1.2, which SnakeYAML's emitter does not promise. */
public final class YamlWriter {
    private static final Set<String> RESERVED =
            Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null", "nan", "inf", "infinity");
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private final StringBuilder out = new StringBuilder(2048);

    /** Null where numbers are printed as Python does, which rounds them to doubles. */
    private final @Nullable ExactNumbers exact;

    private final @Nullable Printouts printouts;

    private YamlWriter(@Nullable ExactNumbers exact, @Nullable Printouts printouts) {
        this.printouts = printouts;
        this.exact = exact;
    }

    /** The document ends with a newline. */
    public static String write(Value value) {
        return new YamlWriter(null, null).document(value);
    }

    public static String write(Value value, Printouts printouts) {
        return new YamlWriter(null, printouts).document(value);
    }

    static String write(Value value, ExactNumbers exact) {
        return new YamlWriter(exact, null).document(value);
    }

    private String document(Value value) {
        node(value, 0);
        return out.toString();
    }

    private static boolean isBlock(Value value) {
        return value instanceof MapValue map
                ? map.size() > 0
                : value instanceof ListValue list && !list.items().isEmpty();
    }

    /** The first line's indentation is written already. */
    private void node(Value value, int indent) {
        if (printouts == null || indent == 0) {
            print(value, indent);
        } else if (!printouts.repeat(value, indent, out)) {
            int start = out.length();
            print(value, indent);
            printouts.keep(value, indent, out, start);
        }
    }

    private void print(Value value, int indent) {
        if (!isBlock(value)) {
            scalar(value);
            out.append('\n');
        } else if (value instanceof MapValue map) {
            for (int i = 0; i < map.size(); i++) {
                indent(i == 0 ? 0 : indent);
                entry(map.keys().names().get(i), map.valueAt(i), indent);
            }
        } else {
            List<Value> items = ((ListValue) value).items();
            for (int i = 0; i < items.size(); i++) {
                indent(i == 0 ? 0 : indent);
                out.append("- ");
                node(items.get(i), indent + 2);
            }
        }
    }

    private void entry(String key, Value value, int indent) {
        int start = out.length();
        // No reader in use takes the keys y and n for booleans, and they are common.
        text(key, key.length() == 1 && Character.isLetter(key.charAt(0)));
        if (out.length() - start > LONGEST_SIMPLE_KEY) {
            out.insert(start, "? ").append('\n');
            indent(indent);
        }
        out.append(isBlock(value) ? ":\n" : ": ");
        indent(isBlock(value) ? indent + 2 : 0);
        node(value, indent + 2);
    }

    private void indent(int spaces) {
        for (int i = 0; i < spaces; i++) {
            out.append(' ');
        }
    }

    private void scalar(Value value) {
        if (value instanceof Quantity quantity) {
            out.append(
                    exact != null
                            ? exact.scalar(quantity)
                            : quantity.isPlain() ? number(quantity.toString()) : quantity.toString());
        } else if (value instanceof Constant) {
            out.append(value == Constant.NONE ? "null" : value == Constant.TRUE ? "true" : "false");
        } else if (value.depth() > 0) {
            out.append(value instanceof MapValue ? "{}" : "[]");
        } else {
            text(Printing.str(value), false);
        }
    }

    /** Respells a number as Python prints it for YAML. */
    static String number(String text) {
        if (text.endsWith("inf") || text.equals("nan")) {
            return text.replace("inf", ".inf").replace("nan", ".nan");
        }
        return text.contains("e") && !text.contains(".") ? text.replace("e", ".0e") : text;
    }

    private void text(String text, boolean knownPlain) {
        if (knownPlain || (isWord(text) && !isReserved(text))) {
            out.append(text);
        } else {
            quotedIfNeeded(text);
        }
    }

    /** Most keys are such words, and one pass over them spares the checks that other text needs. */
    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!letter && (i == 0 || (c != '_' && (c < '0' || c > '9')))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isReserved(String text) {
        return text.length() <= 8 && RESERVED.contains(text.toLowerCase(Locale.ROOT));
    }

    private void quotedIfNeeded(String text) {
        boolean printable = true;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            printable &= isPrintable(text.codePointAt(i));
        }
        if (printable && isPlain(text)) {
            out.append(text);
        } else if (printable) {
            out.append('\'').append(text.replace("'", "''")).append('\'');
        } else {
            out.append('"');
            text.codePoints().forEach(this::escaped);
            out.append('"');
        }
    }

    private void escaped(int c) {
        int named = "\"\\\n\t".indexOf(c);
        if (named >= 0) {
            out.append('\\').append("\"\\nt".charAt(named));
        } else if (isPrintable(c)) {
            out.appendCodePoint(c);
        } else {
            out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
        }
    }

    private static boolean isPrintable(int c) {
        return (c >= ' ' && c <= '~')
                || c > 0xffff
                || (c > 0xa0
                        && c < 0xfffe
                        && c != 0xfeff
                        && !Character.isSpaceChar(c)
                        && !Character.isSurrogate((char) c));
    }

    private static boolean isPlain(String text) {
        if (text.isEmpty() || text.endsWith(" ") || text.endsWith(":") || text.contains(": ") || text.contains(" #")) {
            return false;
        }
        char first = text.charAt(0);
        return (Character.isLetter(first) || "/$(_".indexOf(first) >= 0)
                && !(first == '_' && text.length() > 1 && !Character.isLetter(text.charAt(1)))
                && !isReserved(text);
    }
}
