package dev.powerconf.internal.functions;

import dev.powerconf.Limit;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.FormatSpec;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The methods of text. */
final class TextMethods {
    static final Table TABLE = new Table()
            .add("upper", "self", a -> a.context().text(a.text(0).toUpperCase(Locale.ROOT)))
            .add("lower", "self", a -> a.context().text(a.text(0).toLowerCase(Locale.ROOT)))
            .add(
                    "casefold",
                    "self",
                    a -> a.context()
                            .text(a.text(0)
                                    .toUpperCase(Locale.ROOT)
                                    .toLowerCase(Locale.ROOT)
                                    .replace('ς', 'σ')))
            .add(
                    "swapcase",
                    "self",
                    a -> a.context()
                            .text(a.text(0)
                                    .codePoints()
                                    .mapToObj(TextMethods::otherCase)
                                    .collect(Collectors.joining())))
            .add("capitalize", "self", a -> a.context().text(capitalize(a.text(0))))
            .add(
                    "title",
                    "self",
                    a -> a.context()
                            .text(Pattern.compile("\\p{L}+")
                                    .matcher(a.text(0))
                                    .replaceAll(word -> capitalize(word.group()))))
            .add("strip", "self chars?", a -> strip(a, true, true))
            .add("lstrip", "self chars?", a -> strip(a, true, false))
            .add("rstrip", "self chars?", a -> strip(a, false, true))
            .add(
                    "removeprefix",
                    "self prefix",
                    a -> new Text(
                            a.text(0).startsWith(a.text(1))
                                    ? a.text(0).substring(a.text(1).length())
                                    : a.text(0)))
            .add(
                    "removesuffix",
                    "self suffix",
                    a -> new Text(
                            a.text(0).endsWith(a.text(1))
                                    ? a.text(0)
                                            .substring(
                                                    0,
                                                    a.text(0).length()
                                                            - a.text(1).length())
                                    : a.text(0)))
            .add(
                    "replace",
                    "self old new count?",
                    a -> join(
                            a.text(2),
                            pieces(a.text(0), TextSearch.sought(a), a.integer(3, -1), a.context()),
                            a.context()))
            .add("split", "self sep? maxsplit?", a -> split(a, false))
            .add("rsplit", "self sep? maxsplit?", a -> split(a, true))
            .add(
                    "splitlines",
                    "self",
                    a -> texts(
                            a.text(0)
                                    .lines()
                                    .limit(a.context().limits().get(Limit.LIST_LENGTH) + 1)
                                    .toList(),
                            a.context()))
            .add("partition", "self sep", a -> partition(a, a.text(0).indexOf(TextSearch.sought(a)), false))
            .add("rpartition", "self sep", a -> partition(a, a.text(0).lastIndexOf(TextSearch.sought(a)), true))
            .add(
                    "join",
                    "self iterable",
                    a -> join(a.text(0), a.items(1).stream().map(Coercion::text).toList(), a.context()))
            .add("zfill", "self width", a -> {
                int sign = NumberText.skipSign(a.text(0), 0);
                return a.context()
                        .text(a.text(0).substring(0, sign)
                                + FormatSpec.apply(
                                        new Text(a.text(0).substring(sign)),
                                        "0>" + Math.max(1, a.integer(1) - sign),
                                        a.context()));
            })
            .add("ljust", "self width fillchar?", a -> pad(a, "<"))
            .add("rjust", "self width fillchar?", a -> pad(a, ">"))
            .add("center", "self width fillchar?", a -> {
                // Python puts an odd cell on the left where the width is odd.
                boolean left = a.integer(1) % 2 == 1
                        && a.text(0).length() % 2 == 0
                        && a.text(0).length() < a.integer(1);
                return left
                        ? pad(
                                new Arguments(
                                        new Value[] {
                                            new Text((a.has(2) ? a.text(2) : " ") + a.text(0)), a.get(1), a.get(2)
                                        },
                                        a.rest(),
                                        a.keywords(),
                                        a.context()),
                                "^")
                        : pad(a, "^");
            })
            .add("isnumeric", "self", a -> matches(a, "\\p{N}+"))
            .add("isdigit isdecimal", "self", a -> matches(a, "\\p{Nd}+"))
            .add("isalpha", "self", a -> matches(a, "\\p{L}+"))
            .add("isalnum", "self", a -> matches(a, "[\\p{L}\\p{N}]+"))
            .add("isspace", "self", a -> matches(a, "[\\s\\p{Z}]+"))
            .add("isupper", "self", a -> matches(a, "[^\\p{Ll}\\p{Lu}]*+\\p{Lu}\\P{Ll}*"))
            .add("islower", "self", a -> matches(a, "[^\\p{Ll}\\p{Lu}]*+\\p{Ll}\\P{Lu}*"))
            .add("format", "self *values **named", a -> a.context().text(new BraceFormat(a).apply(a.text(0), 0)));

    private TextMethods() {}

    private static String capitalize(String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(Locale.ROOT)
                + text.substring(first).toLowerCase(Locale.ROOT);
    }

    private static String otherCase(int letter) {
        String text = Character.toString(letter);
        return Character.isUpperCase(letter) ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
    }

    private static Value matches(Arguments a, String pattern) {
        return Constant.of(a.text(0).matches(pattern));
    }

    private static Value strip(Arguments a, boolean left, boolean right) {
        String text = a.text(0);
        String chars = a.has(1) ? TextSearch.sought(a) : null;
        IntPredicate dropped = c -> chars == null ? NumberText.isSpace((char) c) : chars.indexOf(c) >= 0;
        int from = 0;
        int to = text.length();
        while (left && from < to && dropped.test(text.codePointAt(from))) {
            from = text.offsetByCodePoints(from, 1);
        }
        while (right && from < to && dropped.test(text.codePointBefore(to))) {
            to = text.offsetByCodePoints(to, -1);
        }
        return new Text(text.substring(from, to));
    }

    /** What lies between the first {@code most} separators; all of them where that is negative. */
    static List<String> pieces(String text, String separator, long most, Context context) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int at = text.indexOf(separator); at >= 0 && pieces.size() != most; ) {
            context.limits().check(Limit.LIST_LENGTH, pieces.size());
            context.spend(1);
            pieces.add(text.substring(from, at));
            from = at + separator.length();
            at = !separator.isEmpty()
                    ? text.indexOf(separator, from)
                    : at < text.length() ? text.offsetByCodePoints(at, 1) : -1;
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    private static Value split(Arguments a, boolean fromRight) {
        UnaryOperator<String> turn =
                text -> fromRight ? new StringBuilder(text).reverse().toString() : text;
        String text = turn.apply(a.text(0));
        long most = a.integer(2, -1);
        if (a.has(1) && a.text(1).isEmpty()) {
            throw new Fault("the separator cannot be empty");
        }
        int parts = (int) Math.min(
                        Integer.MAX_VALUE - 1L, most < 0 ? a.context().limits().get(Limit.LIST_LENGTH) : most)
                + 1;
        List<String> pieces = a.has(1)
                ? pieces(text, turn.apply(TextSearch.sought(a)), most, a.context())
                : Arrays.stream(text.replaceFirst("^[\\s\\p{Z}]+", "").split("[\\s\\p{Z}]+", parts))
                        .filter(piece -> !piece.isEmpty())
                        .toList();
        List<String> result = new ArrayList<>(pieces.stream().map(turn).toList());
        if (fromRight) {
            Collections.reverse(result);
        }
        return texts(result, a.context());
    }

    private static Value texts(List<String> pieces, Context context) {
        return context.list(pieces.stream().<Value>map(Text::new).toList());
    }

    private static Value partition(Arguments a, int at, boolean fromRight) {
        String text = a.text(0);
        Text nothing = new Text("");
        if (at < 0) {
            return fromRight
                    ? ListValue.tuple(nothing, nothing, a.get(0))
                    : ListValue.tuple(a.get(0), nothing, nothing);
        }
        return ListValue.tuple(
                new Text(text.substring(0, at)),
                a.get(1),
                new Text(text.substring(at + a.text(1).length())));
    }

    private static Value join(String separator, List<String> pieces, Context context) {
        context.reserveText(pieces.stream()
                        .mapToDouble(piece -> piece.length() + separator.length())
                        .sum()
                - separator.length());
        return context.text(String.join(separator, pieces));
    }

    private static Value pad(Arguments a, String alignment) {
        String spec = (a.has(2) ? a.text(2) : " ") + alignment + (a.integer(1) > 0 ? a.integer(1) : "");
        return a.context().text(FormatSpec.apply(a.get(0), spec, a.context()));
    }
}
