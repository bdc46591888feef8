package dev.powerconf.export.internal.data;

import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import dev.powerconf.internal.numbers.NumberText;
import java.util.Locale;

/** Writes a text so that DIP reads the same. DIP can escape a quote, and nothing else. */
final class DipText {
    private static final String BLOCK_QUOTES = "\"\"\"";

    private DipText() {}

    static String single(ExportedNode value) {
        String text = Scalars.text(value);
        boolean needsBlock = text.contains("\n") || text.endsWith("\\");
        boolean fitsBlock = !text.contains(BLOCK_QUOTES);
        if (text.contains("\r") || text.contains("\0") || (needsBlock && !fitsBlock)) {
            throw value.refusal("DIP cannot hold a text with a carriage return or a zero character, or one that needs a"
                    + " block and holds " + BLOCK_QUOTES + "; change it, or leave it out with --select");
        }
        if (needsBlock || (fitsBlock && (text.contains("\\\"") || text.contains("\\'")))) {
            return BLOCK_QUOTES + "\n" + text + "\n" + BLOCK_QUOTES;
        }
        return '"' + text.replace("\"", "\\\"").replace("\\'", "\\\\'") + '"';
    }

    /** A string of JSON, with codes for all that DIP would act on before it reads the array. */
    static String inArray(ExportedNode value) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : Scalars.text(value).toCharArray()) {
            if (c < ' ' || "\"'\\#".indexOf(c) >= 0 || (c != ' ' && NumberText.isSpace(c))) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
