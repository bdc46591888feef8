package dev.powerconf.internal.dip.expressions;

import dev.powerconf.internal.dip.syntax.Scanner;
import dev.powerconf.internal.problems.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes one of Python's regular expressions as Java's. Every branch starts with a probe, by which {@link Format}
 * counts steps that read no character.
 */
final class PatternTranslator {
    /** Always matches. With transparent bounds it asks the text for its length. */
    private static final String PROBE = "(?=)";

    private static final Pattern GLOBAL_FLAGS = Pattern.compile("\\(\\?([aimsux]+)\\)");
    private static final Pattern GROUP = Pattern.compile("\\?(?:[:=!>]|<[=!]|[ims]*(?:-[ims]+)?:)");
    private static final Pattern REPEAT = Pattern.compile("([*+?]|\\{(?:\\d+|\\d*,\\d*)})[?+]?");
    private static final Pattern CODE = Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}|U\\p{XDigit}{8}");
    private static final Pattern OCTAL = Pattern.compile("0[0-7]{0,2}|[0-3][0-7]{2}");
    private static final Pattern GROUP_NUMBER = Pattern.compile("[1-9]\\d?");

    private final Scanner in;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Integer> numbersByName = new HashMap<>();
    private int groups;
    private boolean verbose;
    private boolean repeatable;

    private PatternTranslator(String python) {
        this.in = new Scanner(python);
    }

    static String translate(String python) {
        PatternTranslator translator = new PatternTranslator(python);
        translator.flags();
        while (!translator.in.atEnd()) {
            translator.step();
        }
        return translator.out.toString();
    }

    private @Nullable String take(Pattern pattern) {
        Matcher found = pattern.matcher(in.text()).region(in.at(), in.text().length());
        if (!found.lookingAt()) {
            return null;
        }
        in.moveTo(found.end());
        return found.group();
    }

    private int next() {
        int c = in.text().codePointAt(in.at());
        in.moveTo(in.at() + Character.charCount(c));
        return c;
    }

    private void flags() {
        StringBuilder written = new StringBuilder();
        for (String more = take(GLOBAL_FLAGS); more != null; more = take(GLOBAL_FLAGS)) {
            written.append(more);
        }
        String flags = written.toString();
        verbose = flags.contains("x");
        out.append("(?d").append(flags.replaceAll("[^ims]", "")).append(flags.contains("a") ? ")" : "U)");
    }

    private void step() {
        if (verbose && (in.peek() == '#' || Character.isWhitespace(in.peek()))) {
            in.moveTo(in.peek() == '#' ? in.lineEnd() : in.at() + 1);
            return;
        }
        if (in.take("(?#")) {
            in.takeWhile(c -> c != ')');
            require(in.take(")"), "a comment is not closed");
            return;
        }
        String repeat = take(REPEAT);
        if (repeat != null) {
            require(repeatable, repeat + " has nothing to repeat");
            out.append(repeat.replace("{,", "{0,"));
            repeatable = false;
            return;
        }
        int c = next();
        repeatable = "(|^$".indexOf(c) < 0;
        switch (c) {
            case '(' -> group();
            case '|' -> out.append('|').append(PROBE);
            case '[' -> set();
            case '\\' -> escape();
            case ')', '.', '^', '$' -> out.appendCodePoint(c);
            default -> literal(c);
        }
    }

    private void group() {
        if (in.take("?P=")) {
            Integer number = numbersByName.get(in.name());
            require(number != null && in.take(")"), "(?P=name) needs an earlier (?P<name>...)");
            backReference(String.valueOf(number));
            return;
        }
        String opening = take(GROUP);
        if (opening == null) {
            groups++;
            if (in.take("?P<")) {
                numbersByName.put(in.name(), groups);
                require(in.take(">"), "the name of a group is not closed by >");
            } else {
                require(in.peek() != '?', "this kind of (?...) is not supported");
            }
        }
        out.append('(').append(opening == null ? "" : opening).append(PROBE);
    }

    private void backReference(String number) {
        out.append("(?:").append(PROBE).append('\\').append(number).append(')');
        repeatable = true;
    }

    private void escape() {
        if (!in.atEnd() && "AZbB".indexOf(in.peek()) >= 0) {
            int anchor = next();
            out.append('\\').appendCodePoint(anchor == 'Z' ? 'z' : anchor);
            repeatable = false;
            return;
        }
        int from = in.at();
        boolean isOctal = take(OCTAL) != null;
        in.moveTo(from);
        String number = isOctal ? null : take(GROUP_NUMBER);
        if (number != null) {
            require(Integer.parseInt(number) <= groups, "there is no group " + number);
            backReference(number);
        } else {
            escapedCharacter();
        }
    }

    private void escapedCharacter() {
        require(!in.atEnd(), "it ends in a backslash");
        String code = take(CODE);
        String octal = code == null ? take(OCTAL) : null;
        if (code != null) {
            out.append("\\x{").append(code.substring(1)).append('}');
        } else if (octal != null) {
            literal(Integer.parseInt(octal, 8));
        } else {
            int c = next();
            if ("dDsSwWafnrt".indexOf(c) >= 0) {
                out.append('\\').appendCodePoint(c);
            } else {
                require(
                        c == 'v' || c == 'b' || c > 127 || !Character.isLetterOrDigit(c),
                        "\\" + (char) c + " is unknown");
                literal(c == 'v' ? 0x0b : c == 'b' ? '\b' : c);
            }
        }
    }

    private void set() {
        out.append(in.take("^") ? "[^" : "[");
        boolean mayStartRange = false;
        boolean inRange = false;
        do {
            require(!in.atEnd(), "a [ is not closed");
            int c = next();
            boolean opensRange = c == '-' && mayStartRange && in.peek() != ']';
            if (opensRange) {
                out.append('-');
            } else if (c == '\\') {
                escapedCharacter();
            } else {
                literal(c);
            }
            mayStartRange = !opensRange && !inRange;
            inRange = opensRange;
        } while (!in.take("]"));
        out.append(']');
    }

    private void literal(int c) {
        out.append(Character.isLetterOrDigit(c) ? Character.toString(c) : "\\x{" + Integer.toHexString(c) + "}");
    }

    private static void require(boolean holds, String cause) {
        if (!holds) {
            throw new Fault(cause);
        }
    }
}
