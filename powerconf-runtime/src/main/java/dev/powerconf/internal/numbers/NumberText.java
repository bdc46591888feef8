package dev.powerconf.internal.numbers;

import dev.powerconf.Limit;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people type them: with underscores, exponents and a pasted minus sign. */
public final class NumberText {
    private static final char MINUS = '\u2212';

    private static final int NO_EXPONENT = Integer.MIN_VALUE;

    private NumberText() {}

    public static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** White space, no-break spaces included. */
    public static boolean isSpace(char c) {
        return c == ' ' || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
    }

    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static int skipSign(String text, int at) {
        return at < text.length() && "+-\u2212".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (isDigit(text, at) || (at > from && text.startsWith("_", at) && isDigit(text, at + 1))) {
            at++;
        }
        return at;
    }

    /** The end of the decimal number at an offset, or that offset where there is none. */
    public static int end(String text, int from) {
        int digits = skipSign(text, from);
        int at = skipDigits(text, digits);
        if (text.startsWith(".", at) && (at > digits || isDigit(text, at + 1))) {
            at = skipDigits(text, at + 1);
        }
        if (at == digits) {
            return from;
        }
        if (text.startsWith("e", at) || text.startsWith("E", at)) {
            int exponent = skipSign(text, at + 1);
            return isDigit(text, exponent) ? skipDigits(text, exponent) : at;
        }
        return at;
    }

    /** Reads a part of a text that is a usual number: up to 18 digits, and two in its exponent. Else returns null. */
    public static @Nullable Num parseShort(String text, int from, int to) {
        boolean isNegative = from < to && text.charAt(from) == '-';
        int at = isNegative ? from + 1 : from;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        int power = at == to ? 0 : shortExponent(text, at, to);
        if (count == 0 || count > 18 || power == NO_EXPONENT) {
            return null;
        }
        if (point < 0 && at == to) {
            return Num.of(isNegative ? -digits : digits);
        }
        return digits == 0
                ? (isNegative ? Small.NEGATIVE_ZERO : Num.of(0).asFloat())
                : new Small(isNegative ? -digits : digits, 1, power - (point < 0 ? 0 : count - point), false);
    }

    private static int shortExponent(String text, int mark, int to) {
        int first =
                mark + 1 < to && (text.charAt(mark + 1) == '-' || text.charAt(mark + 1) == '+') ? mark + 2 : mark + 1;
        boolean isShort = (text.charAt(mark) == 'e' || text.charAt(mark) == 'E')
                && first < to
                && to - first <= 2
                && isDigit(text, first)
                && isDigit(text, to - 1);
        return isShort ? Integer.parseInt(text, mark + 1, to, 10) : NO_EXPONENT;
    }

    /** Reads a whole text as a decimal number, or returns null. */
    public static @Nullable Num parse(String text, Limits limits) {
        Num quick = text.length() <= limits.get(Limit.NUMBER_DIGITS) ? parseShort(text, 0, text.length()) : null;
        if (quick != null) {
            return quick;
        }
        if (text.isEmpty() || end(text, 0) != text.length()) {
            return null;
        }
        limits.check(Limit.NUMBER_DIGITS, text.length() - 1L);
        String plain = text.replace(MINUS, '-').replace("_", "");
        int mark = Math.max(plain.indexOf('e'), plain.indexOf('E'));
        if (mark < 0 && plain.indexOf('.') < 0) {
            return plain.length() < 19 ? Num.of(Long.parseLong(plain)) : Num.of(new BigInteger(plain));
        }
        BigDecimal digits = new BigDecimal(mark < 0 ? plain : plain.substring(0, mark));
        if (digits.signum() == 0) {
            return plain.startsWith("-") ? Small.NEGATIVE_ZERO : Num.of(0).asFloat();
        }
        long power =
                mark < 0 ? 0 : Num.of(new BigInteger(plain.substring(mark + 1))).toSaturatedLong();
        double size = (double) power + Digits.exponent(digits);
        if (size > 308) {
            throw Num.tooLarge();
        }
        if (size < -324) {
            throw new Fault("the value is too small for a float, which ends near 5e-324; write 0 if that is meant");
        }
        BigDecimal value = digits.scaleByPowerOfTen((int) power);
        Small small = value.precision() < 19
                ? Small.tryOf(value.unscaledValue().longValue(), 1, -value.scale(), false)
                : null;
        return small != null ? small : Num.of(Fraction.of(value));
    }

    /** Reads a whole text as an int in some base, or returns null. */
    public static @Nullable Num parse(String text, int radix, Limits limits) {
        String digits = text.substring(skipSign(text, 0)).replace("_", "");
        for (int i = 0; i < digits.length(); i++) {
            if (Character.digit(digits.charAt(i), radix) < 0) {
                return null;
            }
        }
        limits.check(Limit.NUMBER_DIGITS, digits.length());
        return digits.isEmpty() ? null : signed(text, Num.of(new BigInteger(digits, radix)));
    }

    /** Gives a size the sign that a text starts with. */
    public static Num signed(String text, Num size) {
        return text.charAt(0) == '-' || text.charAt(0) == MINUS ? size.negate() : size;
    }
}
