package dev.powerconf.internal.values;

import dev.powerconf.Limit;
import dev.powerconf.internal.numbers.Digits;
import dev.powerconf.internal.numbers.Fraction;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.units.UnitStyle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Python's format specification, with the codes for units. Numbers are rounded from their exact value. */
public final class FormatSpec {
    private static final Pattern SYNTAX = Pattern.compile(
            "(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alternate>#)?(?<zero>0)?(?<width>\\d{1,18})?(?<group>[,_])?"
                    + "(?:\\.(?<precision>\\d{1,18}))?(?<type>[bdeEfFgGnosxX%])?",
            Pattern.DOTALL);

    private final Matcher spec;
    private final char type;
    private final int precision;

    private FormatSpec(String text, Context context) {
        spec = SYNTAX.matcher(text);
        if (!spec.matches()) {
            throw new Fault(
                    "bad format specification " + Spelling.quote(text) + "; it is written like .3f, 05d, >10 or .2e~P");
        }
        context.reserveText((double) size("width"));
        context.limits().check(Limit.NUMBER_DIGITS, size("precision"));
        context.spend(size("precision") + 10);
        type = has("type") ? spec.group("type").charAt(0) : ' ';
        precision = has("precision") ? (int) size("precision") : -1;
    }

    public static String apply(Value value, String spec, Context context) {
        if (spec.isEmpty()) {
            return Printing.str(value, context);
        }
        if (value instanceof Quantity || value instanceof UnitValue) {
            return withUnit(value, spec, context);
        }
        if (value instanceof Text text) {
            return new FormatSpec(spec, context).text(text.value());
        }
        if (ListValue.isArray(value)) {
            return ((ListValue) value)
                    .items().stream()
                            .map(item -> apply(item, spec, context))
                            .collect(Collectors.joining(", ", "[", "]"));
        }
        return new FormatSpec(spec, context)
                .number(Coercion.quantity(value, context).magnitude());
    }

    private static String withUnit(Value value, String spec, Context context) {
        UnitStyle style = null;
        String rest = spec;
        for (UnitStyle named : UnitStyle.values()) {
            if (named.code().length() > 2 && named != UnitStyle.BRIEF && spec.endsWith(named.code())) {
                style = named;
                rest = spec.substring(0, spec.length() - named.code().length());
            }
        }
        if (style == null) {
            // The first character may be a fill, which any character can be.
            int from = spec.length() > 1 && "<>=^".indexOf(spec.charAt(1)) >= 0 ? 2 : 0;
            String flags = spec.substring(from);
            String code = (flags.contains("~") ? "~" : "") + flags.replaceAll("[^PLC]", "");
            style = Arrays.stream(UnitStyle.values())
                    .filter(each -> each.code().equals(code))
                    .findFirst()
                    .orElseThrow(() ->
                            new Fault("bad format specification " + Spelling.quote(spec) + "; use one of P, L and C"));
            rest = spec.substring(0, from) + flags.replaceAll("[~PLCD]", "");
        }
        if (value instanceof UnitValue unit) {
            return new FormatSpec(rest, context).text(style.print(unit.unit()));
        }
        Quantity quantity = (Quantity) value;
        String number = new FormatSpec(rest, context).number(quantity.magnitude());
        return quantity.isPlain() ? number : style.print(number, quantity.unit());
    }

    private boolean has(String part) {
        return spec.group(part) != null;
    }

    private long size(String part) {
        return has(part) ? Long.parseLong(spec.group(part)) : 0;
    }

    private String text(String text) {
        if ((type != ' ' && type != 's') || has("sign") || has("group")) {
            throw new Fault("the format " + Spelling.quote(spec.group()) + " is for numbers, but this is the text "
                    + Spelling.quote(text));
        }
        boolean cut = precision >= 0 && precision < text.codePointCount(0, text.length());
        return pad("", cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text, '<');
    }

    private String number(Num number) {
        boolean whole = "bdoxX".indexOf(type) >= 0;
        if (type == 's'
                || (whole && (!number.isInt() || precision >= 0))
                || (type == ' ' && number.isInt() && precision >= 0)) {
            throw new Fault("the format " + Spelling.quote(spec.group()) + " does not fit the "
                    + (number.isInt() ? "int " : "float ") + Spelling.shorten(number.toString())
                    + (number.isInt() ? "; use f, e or g with a precision" : "; use .0f, or int(...)"));
        }
        String digits = digits(number.abs());
        boolean negative = number.signum() < 0 || (number.isZero() && 1 / number.toDouble() < 0);
        negative &= !has("z") || !digits.matches("[0.]*(e.*|%)?");
        String sign = negative ? "-" : has("sign") && !spec.group("sign").equals("-") ? spec.group("sign") : "";
        String prefix = sign + (has("alternate") && whole && type != 'd' ? "0" + type : "");
        if (has("group") && number.isFinite()) {
            digits = group(digits, whole && type != 'd' ? 4 : 3, padsWithZeros() ? size("width") - prefix.length() : 0);
        }
        return pad(
                prefix,
                Character.isUpperCase(type) ? digits.toUpperCase(Locale.ROOT) : digits,
                has("zero") ? '=' : '>');
    }

    private boolean padsWithZeros() {
        boolean zeros = has("fill") ? spec.group("fill").equals("0") : has("zero");
        return zeros && (!has("align") || spec.group("align").equals("="));
    }

    private String digits(Num size) {
        if (!size.isFinite()) {
            return size + (type == '%' ? "%" : "");
        }
        Fraction value = size.toFraction();
        int places = precision < 0 ? 6 : precision;
        return switch (Character.toLowerCase(type)) {
            case 'b' -> value.numerator().toString(2);
            case 'o' -> value.numerator().toString(8);
            case 'x' -> value.numerator().toString(16);
            case 'd' -> size.toString();
            case 'f' -> point(value.round(places).toPlainString());
            case '%' -> point(value.times(Fraction.of(100)).round(places).toPlainString()) + "%";
            case 'e' -> scientific(value.round(new MathContext(places + 1, RoundingMode.HALF_EVEN)), places, false);
            case 'g' -> general(value, Math.max(places, 1));
            default ->
                size.isInt() || (precision < 0 && type == ' ') ? size.toString() : general(value, Math.max(places, 1));
        };
    }

    private String general(Fraction value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = Digits.exponent(rounded);
        if (exponent < -4 || exponent >= (type == ' ' ? digits - 1 : digits)) {
            return scientific(rounded, digits - 1, !has("alternate"));
        }
        String plain = point((has("alternate")
                        ? rounded.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY)
                        : rounded.stripTrailingZeros())
                .toPlainString());
        return type == ' ' && !plain.contains(".") ? plain + ".0" : plain;
    }

    private String scientific(BigDecimal rounded, int places, boolean trim) {
        int exponent = Digits.exponent(rounded);
        BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
        return point((trim ? mantissa.stripTrailingZeros() : mantissa.setScale(places, RoundingMode.UNNECESSARY))
                        .toPlainString())
                + Digits.exponentSuffix(exponent);
    }

    private String point(String digits) {
        return has("alternate") && !digits.contains(".") ? digits + "." : digits;
    }

    private String group(String digits, int size, long leastLength) {
        int end = 0;
        while (end < digits.length() && (size == 4 || NumberText.isDigit(digits, end))) {
            end++;
        }
        StringBuilder reversed = new StringBuilder();
        for (int count = 0; count < end || reversed.length() + digits.length() - end < leastLength; count++) {
            reversed.append(count > 0 && count % size == 0 ? spec.group("group") : "")
                    .append(count < end ? digits.charAt(end - 1 - count) : '0');
        }
        return reversed.reverse() + digits.substring(end);
    }

    private String pad(String prefix, String body, char usual) {
        int missing = (int) Math.max(0, size("width") - prefix.length() - body.codePointCount(0, body.length()));
        String fill = has("fill") ? spec.group("fill") : has("zero") ? "0" : " ";
        return switch (has("align") ? spec.group("align").charAt(0) : usual) {
            case '<' -> prefix + body + fill.repeat(missing);
            case '^' -> fill.repeat(missing / 2) + prefix + body + fill.repeat(missing - missing / 2);
            case '=' -> prefix + fill.repeat(missing) + body;
            default -> fill.repeat(missing) + prefix + body;
        };
    }

    /** Applies {@code !s} or {@code !r}. */
    public static Value convert(Value value, char conversion, Context context) {
        return switch (conversion) {
            case ' ' -> value;
            case 's' -> new Text(Printing.str(value, context));
            case 'r' -> context.text(value instanceof Text ? Printing.repr(value) : Printing.str(value, context));
            default -> throw new Fault("unknown conversion !" + conversion + "; use !s or !r");
        };
    }
}
