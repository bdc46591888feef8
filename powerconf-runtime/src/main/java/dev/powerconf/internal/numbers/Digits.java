package dev.powerconf.internal.numbers;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The shortest digits of a double, laid out as Python does. */
public final class Digits {
    private static final int ALWAYS_DISTINCT = 15;

    private Digits() {}

    /** The shortest decimal that reads back as this finite double. */
    public static BigDecimal shortest(double value) {
        if (Math.abs(value) < Double.MIN_NORMAL) {
            for (int digits = 1; ; digits++) {
                BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
                if (rounded.doubleValue() == value) {
                    return rounded;
                }
            }
        }
        BigDecimal few = ofFewDigits(value);
        // Before JDK 19, Double.toString may give too many digits.
        return few != null ? few : ofJavaText(NumberOutput.toString(Math.abs(value), true), value < 0);
    }

    /** Reads {@code 12.5} or {@code 1.25E-7}. The digits fit a long, so BigDecimal's slower parser is not needed. */
    private static BigDecimal ofJavaText(String text, boolean negative) {
        int point = text.indexOf('.');
        int mark = text.indexOf('E');
        int end = mark < 0 ? text.length() : mark;
        long digits = 0;
        for (int i = 0; i < end; i++) {
            digits = i == point ? digits : 10 * digits + (text.charAt(i) - '0');
        }
        int power = mark < 0 ? 0 : Integer.parseInt(text, mark + 1, text.length(), 10);
        return withoutTrailingZeros(negative ? -digits : digits, end - point - 1 - power);
    }

    /** No two decimals of 15 digits read back as one double, so one that does is the shortest. */
    private static @Nullable BigDecimal ofFewDigits(double value) {
        // The binary exponent gives the power of ten of the first digit, or of the place above it.
        int places = ALWAYS_DISTINCT - 1 - (int) Math.floor((Math.getExponent(value) + 1) * Powers.DIGITS_PER_BIT);
        if (!QuickRounding.isCheap(1, places)) {
            return null;
        }
        long digits = Math.round(Math.abs(value) * QuickRounding.nearest(1, 1, places));
        if (QuickRounding.nearest(digits, 1, -places) != Math.abs(value)) {
            return null;
        }
        return withoutTrailingZeros(value < 0 ? -digits : digits, places);
    }

    private static BigDecimal withoutTrailingZeros(long digits, int places) {
        for (; digits % 10 == 0; digits /= 10) {
            places--;
        }
        return BigDecimal.valueOf(digits, places);
    }

    public static String print(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        if (value == 0) {
            return 1 / value < 0 ? "-0.0" : "0.0";
        }
        BigDecimal decimal = shortest(value);
        String digits = Long.toString(
                Math.abs(decimal.scaleByPowerOfTen(decimal.scale()).longValue()));
        int exponent = digits.length() - decimal.scale() - 1;
        boolean scientific = exponent < -4 || exponent >= 16;
        int whole = scientific ? 1 : exponent + 1;
        StringBuilder out = new StringBuilder(24).append(value < 0 ? "-" : "");
        if (whole <= 0) {
            out.append("0.000", 0, 2 - whole).append(digits);
        } else if (whole < digits.length()) {
            out.append(digits).insert(out.length() - digits.length() + whole, '.');
        } else {
            out.append(digits).append("0".repeat(whole - digits.length())).append(scientific ? "" : ".0");
        }
        return out.append(scientific ? exponentSuffix(exponent) : "").toString();
    }

    /** The power of ten of the first digit. */
    public static int exponent(BigDecimal decimal) {
        return decimal.signum() == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
    }

    public static String exponentSuffix(int exponent) {
        return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
