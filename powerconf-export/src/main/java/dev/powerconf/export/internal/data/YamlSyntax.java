package dev.powerconf.export.internal.data;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Block YAML. Single values are the runtime's, so that they read the same under YAML 1.1 and 1.2. */
public final class YamlSyntax implements Syntax {
    private static final Pattern PLAIN_KEY =
            Pattern.compile("(?i)(?!(yes|no|on|off|true|false|null|nan|inf|infinity)$)[a-z][\\w-]*");
    private static final int LONGEST_SIMPLE_KEY = 1000;

    @Override
    public boolean showsUnits() {
        return true;
    }

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        StringBuilder out = new StringBuilder();
        append(root, options, "", out);
        return out.toString();
    }

    private static boolean isBlock(ExportedNode node, FormatOptions options) {
        return !node.children().isEmpty()
                || (options.has(FormatOptions.Flag.SPLIT_QUANTITIES) && node.kind() == ConfigTree.Kind.QUANTITY);
    }

    /** The first line is indented already. */
    private static void append(ExportedNode node, FormatOptions options, String indent, StringBuilder out) {
        if (!isBlock(node, options) && node.converted() != null) {
            String unit = Scalars.unit(node);
            out.append(number(Scalars.magnitude(node)));
            out.append(unit.isEmpty() ? "" : " # " + unit).append('\n');
        } else if (!isBlock(node, options)) {
            out.append(node.tree().toYaml());
        } else if (!node.isContainer()) {
            out.append("value: ").append(number(Scalars.magnitude(node))).append('\n');
            out.append(indent).append("unit: ").append(text(Scalars.unit(node))).append('\n');
        }
        String margin = "";
        for (ExportedNode child : node.children()) {
            out.append(margin);
            margin = indent;
            if (node.kind() == ConfigTree.Kind.LIST) {
                out.append("- ");
            } else {
                String key = text(child.tree().name());
                out.append(key.length() > LONGEST_SIMPLE_KEY ? "? " + key + "\n" + indent : key);
                out.append(isBlock(child, options) ? ":\n" + indent + "  " : ": ");
            }
            append(child, options, indent + "  ", out);
        }
    }

    /** YAML 1.1 reads an exponent only after a decimal point. */
    private static String number(String digits) {
        return digits.replaceFirst("^(-?\\d+)e", "$1.0e").replaceFirst("inf|nan", ".$0");
    }

    private static String text(String text) {
        if (PLAIN_KEY.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if ((c >= ' ' && c <= '~') || c > 0xffff || Character.isLetter(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            }
        });
        return quoted.append('"').toString();
    }
}
