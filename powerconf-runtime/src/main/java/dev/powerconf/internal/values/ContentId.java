package dev.powerconf.internal.values;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names a tree by its content, as Python powerconf does. Stored ids depend on every detail here. */
public final class ContentId {
    private ContentId() {}

    public static String of(Value value) {
        StringBuilder json = new StringBuilder();
        if (!append(value, json)) {
            json.append("{}");
        }
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("MD5")
                            .digest(json.toString().getBytes(StandardCharsets.US_ASCII)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this JVM has no MD5", e);
        }
    }

    /** Writes nothing, and returns false, for a container without leaves. */
    private static boolean append(Value value, StringBuilder json) {
        if (value.depth() == 0) {
            quote(Printing.str(value), json);
            return true;
        }
        int start = json.length();
        json.append(value instanceof MapValue ? '{' : '[');
        if (value instanceof MapValue map) {
            List<String> names = new ArrayList<>(map.keys().names());
            names.sort(Comparisons::byCodePoint);
            for (String name : names) {
                member(name, map.valueAt(map.keys().indexOf(name)), json);
            }
        } else {
            for (Value item : ((ListValue) value).items()) {
                member(null, item, json);
            }
        }
        if (json.length() == start + 1) {
            json.setLength(start);
            return false;
        }
        json.setCharAt(json.length() - 1, value instanceof MapValue ? '}' : ']');
        return true;
    }

    private static void member(@Nullable String key, Value value, StringBuilder json) {
        int start = json.length();
        if (key != null) {
            quote(key, json);
            json.append(':');
        }
        if (append(value, json)) {
            json.append(',');
        } else {
            json.setLength(start);
        }
    }

    private static void quote(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\"\\\n\r\t\b\f".indexOf(c);
            if (named >= 0) {
                json.append('\\').append("\"\\nrtbf".charAt(named));
            } else if (c < ' ' || c > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else if (c != ' ') {
                json.append(c);
            }
        }
        json.append('"');
    }
}
