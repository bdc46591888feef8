package dev.powerconf.internal.slips;

import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Written;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Quantity;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises arithmetic that stands outside {@code $(...)}. */
final class Sums {
    /** Stands for a reference or an expression within a text. */
    static final char GAP = '\0';

    private static final int LONGEST = 200;

    /** Patterns are compiled only once a text has passed {@link #mayBe}. */
    private static final class Patterns {
        static final Pattern CALL = Pattern.compile(
                "\\b(?:(?:math|numpy|np)\\.)?(?:sqrt|exp|log|log10|sin|cos|tan|abs|int|round|min|max)\\(");
        static final Pattern OPERAND = Pattern.compile(
                "(?:\\x00|\\b(?:(?:math|numpy|np)\\.)?pi\\b|(?<![\\w.])(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
                        + "(?: ([\\p{L}°%]++(?:/\\p{L}++|\\^-?\\d)*+))?");
        static final Pattern SUM = Pattern.compile(" *+-?#(?: *+(?:\\*\\*|//|[-+*/^,]) *+-?#)*+ *+");
        static final Pattern DATE = Pattern.compile(
                "(?:0\\d*|(?:19|20)\\d\\d)/\\d+|\\d+/(?:0\\d*|(?:19|20)\\d\\d(?<!000))|\\d+(?:/\\d+){2,}|24/7|(\\d+)/\\1");
    }

    private Sums() {}

    static boolean mayBe(String text) {
        for (int at = 0; text.length() < LONGEST && at < text.length(); at++) {
            char c = text.charAt(at);
            boolean joinsWords = at > 0
                    && at + 1 < text.length()
                    && (Character.isLetter(text.charAt(at - 1)) || Character.isLetter(text.charAt(at + 1)));
            if (c == '*' || c == '(' || ("+/^-".indexOf(c) >= 0 && !joinsWords) || text.startsWith("pi", at)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a text without references is arithmetic, and no date, range or code. */
    static boolean isBetweenNumbers(String text, Context context) {
        String form = form(text, context);
        return form != null
                && !Patterns.DATE.matcher(text).matches()
                && (Patterns.CALL.matcher(text).find() || form.contains(" + ") || form.matches("[^,]*[*/^][^,]*"));
    }

    /** Whether a text with references is arithmetic, and no name that is put together from them. */
    static boolean isBetweenValues(String outline, Cell.Formula formula, Context context) {
        String form = form(outline, context);
        boolean hasUnit = false;
        for (int i = 0; form != null && i < formula.inputCount(); i++) {
            for (Cell input : Written.alternatives(formula.input(i))) {
                if (input instanceof Cell.Literal literal && literal.value() instanceof Quantity quantity) {
                    hasUnit |= !quantity.isPlain();
                } else if (input instanceof Cell.Literal
                        || input instanceof Cell.Group
                        || (input instanceof Cell.Formula text
                                && text.expression().outline(GAP) != null)) {
                    return false;
                }
            }
        }
        if (form == null || Patterns.CALL.matcher(outline).find()) {
            return form != null;
        }
        boolean dividesByNumber = outline.matches(".*(?:\\x00\\)?/[1-9]|\\d/\\x00).*") && form.matches("[^/]*/[^/]*");
        return !form.contains(",")
                && (dividesByNumber
                        || form.matches(".*(?:[*^+]| [-/]|[-/] ).*")
                        || (hasUnit && form.matches(".*/.*|-#")));
    }

    /** The text with # for each operand and no brackets, if it has only those and operators; else null. */
    private static @Nullable String form(String text, Context context) {
        String form = Patterns.OPERAND
                .matcher(Patterns.CALL.matcher(text.replace('#', '?')).replaceAll("("))
                .replaceAll(operand ->
                        operand.group(1) == null || context.units().tryParse(operand.group(1)) != null ? "#" : "?");
        String bare = form.replace("(", "").replace(")", "");
        return Patterns.SUM.matcher(bare).matches() ? bare : null;
    }

    /** The working form of such a text. */
    static String asExpression(String text) {
        String inner = text.replace("$(", "(")
                .replace("^", "**")
                .replaceAll(
                        "(?<![\\w.{/])(?:np\\.)?(sqrt\\(|exp\\(|log\\(|log10\\(|sin\\(|cos\\(|tan\\(|pi\\b)",
                        "math.$1");
        Matcher withUnit =
                Pattern.compile("(.*[\\d})]) ([\\p{L}°%][\\p{L}/*\\d]*+)").matcher(inner);
        return withUnit.matches()
                        && !withUnit.group(1).matches(".*\\d \\p{L}.*")
                        && !withUnit.group(1).contains("${")
                ? "$((" + withUnit.group(1) + ") * Q('" + withUnit.group(2) + "'))"
                : "$("
                        + inner.replaceAll(
                                "(?<![\\w.'])([\\d.]++(?:e[-+]?\\d++)? [\\p{L}°%]++(?:/\\p{L}++)*+)", "Q('$1')")
                        + ")";
    }
}
