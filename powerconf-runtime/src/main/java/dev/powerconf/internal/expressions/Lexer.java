package dev.powerconf.internal.expressions;

import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import java.util.List;
import java.util.Locale;

/** Cuts tokens from a text on demand, so that an expression can end in the middle of it. */
final class Lexer {
    private static final List<String> PAIRS = List.of("**", "//", "<=", ">=", "==", "!=", "<<", ">>", "&&", "||");

    final String text;
    private Token token = new Token(Token.Kind.END, "", 0, 0);
    private int previousEnd;

    Lexer(String text) {
        this.text = text;
    }

    Token peek() {
        return token;
    }

    /** Where the last token that was taken ends. */
    int end() {
        return previousEnd;
    }

    Token next() {
        Token taken = token;
        moveTo(taken.end());
        return taken;
    }

    boolean take(String word) {
        if (!token.is(word)) {
            return false;
        }
        next();
        return true;
    }

    void moveTo(int offset) {
        previousEnd = offset;
        token = scan(offset);
    }

    Token scan(int offset) {
        int at = offset;
        while (at < text.length() && NumberText.isSpace(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return new Token(Token.Kind.END, "", at, at);
        }
        char c = text.charAt(at);
        if (NumberText.isDigit(text, at) || (c == '.' && NumberText.isDigit(text, at + 1))) {
            boolean radix = c == '0' && at + 1 < text.length() && "xXoObB".indexOf(text.charAt(at + 1)) >= 0;
            return cut(Token.Kind.NUMBER, at, radix ? wordEnd(at, "") : NumberText.end(text, at));
        }
        if (c == '$') {
            return reference(at);
        }
        int end = wordEnd(at, "");
        if (end < text.length() && (text.charAt(end) == '\'' || text.charAt(end) == '"')) {
            String prefix = text.substring(at, end).toLowerCase(Locale.ROOT);
            if (List.of("", "r", "u", "f", "rf", "fr").contains(prefix)) {
                return string(at, end, prefix);
            }
        }
        if (end > at) {
            return cut(Token.Kind.NAME, at, end);
        }
        if (c == '\u2212') {
            return new Token(Token.Kind.SIGN, "-", at, at + 1);
        }
        return cut(
                Token.Kind.SIGN,
                at,
                at + 2 <= text.length() && PAIRS.contains(text.substring(at, at + 2)) ? at + 2 : at + 1);
    }

    private Token cut(Token.Kind kind, int start, int end) {
        return new Token(kind, text.substring(start, end), start, end);
    }

    private int wordEnd(int from, String others) {
        int at = from;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at))
                        || text.charAt(at) == '_'
                        || others.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private Token reference(int start) {
        if (text.startsWith("${", start)) {
            int close = text.indexOf('}', start);
            if (close < 0) {
                throw new Fault("this ${ is not closed; add }, or write $${ for the text itself").at(start, start + 2);
            }
            String path = NumberText.strip(text.substring(start + 2, close));
            if (path.isEmpty() || path.contains("$")) {
                throw new Fault(
                                path.isEmpty()
                                        ? "this reference names nothing"
                                        : "a path cannot be computed; index the parent, as in ${/layers}[${i}]")
                        .at(start, close + 1);
            }
            return new Token(Token.Kind.REFERENCE, path, start, close + 1);
        }
        int end = wordEnd(start + 1, "/");
        while (end > start + 2 && text.charAt(end - 1) == '/') {
            end--;
        }
        if (end == start + 1) {
            throw new Fault(
                            text.startsWith("$(", start)
                                    ? "an expression cannot hold another $(; use plain brackets"
                                    : "expected a path after $, as in ${../res}")
                    .at(start, start + 2);
        }
        return new Token(Token.Kind.REFERENCE, text.substring(start + 1, end), start, end);
    }

    private Token string(int start, int opening, String prefix) {
        String quote = quoteAt(opening);
        int at = opening + quote.length();
        if (prefix.contains("f")) {
            return new Token(Token.Kind.F_STRING, prefix, start, at);
        }
        StringBuilder value = new StringBuilder();
        while (!text.startsWith(quote, at)) {
            at = character(at, prefix.contains("r"), value, start);
        }
        return new Token(Token.Kind.STRING, value.toString(), start, at + quote.length());
    }

    String quoteAt(int opening) {
        String single = text.substring(opening, opening + 1);
        return text.startsWith(single.repeat(3), opening) ? single.repeat(3) : single;
    }

    /** Adds one character or escape of a string, and returns the offset after it. */
    int character(int at, boolean raw, StringBuilder value, int stringStart) {
        if (at >= text.length() || (text.charAt(at) == '\\' && at + 1 == text.length())) {
            throw new Fault("this string is not closed").at(stringStart, text.length());
        }
        if (text.charAt(at) != '\\') {
            value.append(text.charAt(at));
            return at + 1;
        }
        char code = text.charAt(at + 1);
        int named = raw ? -1 : "ntr\\'\"abfv0".indexOf(code);
        int digits = raw ? 0 : code == 'x' ? 2 : code == 'u' ? 4 : code == 'U' ? 8 : 0;
        if (digits > 0) {
            String hex = text.substring(at + 2, Math.min(text.length(), at + 2 + digits));
            if (!hex.matches("\\p{XDigit}{" + digits + "}") || Long.parseLong(hex, 16) > Character.MAX_CODE_POINT) {
                throw new Fault("bad escape in a string; write \\\\ for a backslash").at(at, at + 2);
            }
            value.appendCodePoint(Integer.parseInt(hex, 16));
        } else if (!raw
                && (code == 'N'
                        || (NumberText.isDigit(text, at + 1) && (code != '0' || NumberText.isDigit(text, at + 2))))) {
            throw new Fault("octal and named escapes are not supported; use \\x or \\u, or \\\\ for a backslash")
                    .at(at, at + 2);
        } else if (named >= 0) {
            value.append("\n\t\r\\'\"\007\b\f\013\0".charAt(named));
        } else {
            value.append('\\');
            if (code == '{' || code == '}') {
                return at + 1;
            }
            value.append(code);
        }
        return at + 2 + digits;
    }
}
