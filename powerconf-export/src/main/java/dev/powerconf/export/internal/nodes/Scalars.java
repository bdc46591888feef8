package dev.powerconf.export.internal.nodes;

import dev.powerconf.ConfigTree;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads single values in the forms that several formats need. */
public final class Scalars {
    private Scalars() {}

    /** The digits of a number or of a quantity's magnitude, as they print. */
    public static String magnitude(ExportedNode number) {
        return number.toString().split(" ", 2)[0];
    }

    public static String unit(ExportedNode value) {
        return value.kind() == ConfigTree.Kind.QUANTITY
                ? value.quantity().unit().toString()
                : "";
    }

    public static boolean isFinite(ExportedNode number) {
        return !List.of("inf", "-inf", "nan").contains(magnitude(number));
    }

    public static double toDouble(ExportedNode number) {
        double value =
                Double.parseDouble(magnitude(number).replace("inf", "Infinity").replace("nan", "NaN"));
        if (Double.isInfinite(value) && isFinite(number)) {
            throw number.refusal("this number is too large for a double");
        }
        return value;
    }

    /** A number that is known to be whole. */
    public static BigInteger whole(ExportedNode number) {
        return number.quantity().magnitude().toFraction().floor();
    }

    public static long toLong(ExportedNode number, String format) {
        BigInteger value = whole(number);
        if (value.bitLength() >= Long.SIZE) {
            throw number.refusal(
                    format + " cannot hold an int of more than 64 bits; write it as a float, or in quotes");
        }
        return value.longValue();
    }

    /** The printed value, which must be text that UTF-8 can store. */
    public static String text(ExportedNode value) {
        String text = value.toString();
        if (text.codePoints().anyMatch(c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
            throw value.refusal("this text holds half of a surrogate pair, which UTF-8 cannot store");
        }
        return text;
    }

    public static String textWithoutNul(ExportedNode value, String format) {
        String text = text(value);
        if (text.indexOf('\0') >= 0) {
            throw value.refusal("in " + format + " a text ends at its first zero character, and this one holds one");
        }
        return text;
    }

    /** Its UTF-8 bytes, one character for each. */
    public static String bytes(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
