package dev.powerconf.internal.values;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Names a tree by its content, as Python powerconf does. Stored ids depend on every detail here. */
public final class ContentId {
    /** Apart from the styles of YAML, which are its indents. */
    private static final int STYLE = -1;

    /** Copying a digest is quicker than looking one up. */
    private static final MessageDigest UNUSED = lookUpMd5();

    private final StringBuilder json = new StringBuilder(2048);
    private final @Nullable Printouts printouts;

    private ContentId(@Nullable Printouts printouts) {
        this.printouts = printouts;
    }

    public static String of(Value value) {
        return of(value, null);
    }

    public static String of(Value value, @Nullable Printouts printouts) {
        ContentId id = new ContentId(printouts);
        id.append(value);
        String text = id.json.isEmpty() ? "{}" : id.json.toString();
        // The text is ASCII, and this charset copies it without a check.
        return HexFormat.of().formatHex(md5().digest(text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static MessageDigest lookUpMd5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this JVM has no MD5", e);
        }
    }

    private static MessageDigest md5() {
        try {
            return (MessageDigest) UNUSED.clone();
        } catch (CloneNotSupportedException e) {
            return lookUpMd5();
        }
    }

    /** Writes nothing for a container without leaves. */
    private void append(Value value) {
        if (value.depth() == 0) {
            quote(Printing.str(value));
            return;
        }
        int start = json.length();
        json.append(value instanceof MapValue ? '{' : '[');
        if (value instanceof MapValue map) {
            for (int position : map.keys().sorted()) {
                member(map.keys().names().get(position), map.valueAt(position));
            }
        } else {
            for (Value item : ((ListValue) value).items()) {
                member(null, item);
            }
        }
        if (json.length() == start + 1) {
            json.setLength(start);
        } else {
            json.setCharAt(json.length() - 1, value instanceof MapValue ? '}' : ']');
        }
    }

    private void member(@Nullable String key, Value value) {
        int start = json.length();
        if (key != null) {
            quote(key);
            json.append(':');
        }
        int content = json.length();
        if (printouts == null) {
            append(value);
        } else if (!printouts.repeat(value, STYLE, json)) {
            append(value);
            printouts.keep(value, STYLE, json, content);
        }
        if (json.length() > content) {
            json.append(',');
        } else {
            json.setLength(start);
        }
    }

    private void quote(String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c <= '~' && c != '"' && c != '\\') {
                json.append(c);
            } else if (c != ' ') {
                int named = "\"\\\n\r\t\b\f".indexOf(c);
                json.append('\\').append(named >= 0 ? "\"\\nrtbf".charAt(named) : 'u');
                json.append(named >= 0 ? "" : HexFormat.of().toHexDigits(c));
            }
        }
        json.append('"');
    }
}
