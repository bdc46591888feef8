package dev.powerconf.internal.expressions;

import dev.powerconf.Limit;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import java.util.Map;

/** Words the refusal of a token, naming the Python feature where it is one that we lack. */
final class SyntaxErrors {
    private static final String BITWISE = "bitwise operators are not supported; use and, or and not for logic";

    private static final Map<String, String> KNOWN = Map.ofEntries(
            Map.entry("^", "^ is not a power here; write ** instead, as in 2**3"),
            Map.entry("&", BITWISE),
            Map.entry("~", BITWISE),
            Map.entry("<<", BITWISE),
            Map.entry(">>", BITWISE),
            Map.entry("&&", "write 'and' in place of &&"),
            Map.entry("||", "write 'or' in place of ||"),
            Map.entry("!", "write 'not' in place of !"),
            Map.entry("?", "write a choice as: a if condition else b"),
            Map.entry("@", "matrix multiplication (@) is not supported"),
            Map.entry("=", "assignment is not supported; write == to compare"),
            Map.entry(";", "statements are not supported; an expression is one value"),
            Map.entry("×", "write * in place of ×"),
            Map.entry("–", "this is a dash; write a minus sign, -"),
            Map.entry("‘", "this is a typographic quote; write ' instead"),
            Map.entry("“", "this is a typographic quote; write \" instead"),
            Map.entry("lambda", "lambda is not supported; use a comprehension, or a Java function from --extensions"),
            Map.entry("import", "import is not supported; math and numpy are there already"),
            Map.entry("yield", "yield is not supported"),
            Map.entry("await", "await is not supported"));

    private SyntaxErrors() {}

    static Fault unexpected(Lexer in, String expected) {
        Token token = in.peek();
        return new Fault(cause(in, token, expected)).at(token.start(), token.end());
    }

    /** Where a {@code $(} has no closing bracket, that is the cause, whatever the parser stumbled over after it. */
    static Fault orUnclosed(Fault fault, Parser parser, int opening) {
        String text = parser.in.text;
        int open = 0;
        char quote = 0;
        for (int at = opening + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                quote = c == quote && text.charAt(at - 1) != '\\' ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == '(' || c == ')') {
                open += c == '(' ? 1 : -1;
            }
            if (open == 0) {
                return fault;
            }
        }
        return quote != 0 || parser.level() > parser.limits.get(Limit.NESTING)
                ? fault
                : new Fault(
                                "this $( is not closed; end the expression with ), as in $(${n} + 1).txt, and quote the value if ' #' has cut it short. For the text itself, write $$(")
                        .at(opening, opening + 2);
    }

    private static String numberBefore(Lexer in) {
        int from = Math.max(0, in.end() - 40);
        while (from < in.end() - 1
                && !(Character.isDigit(in.text.charAt(from)) && NumberText.end(in.text, from) == in.end())) {
            from++;
        }
        return in.text.substring(from, in.end());
    }

    private static String cause(Lexer in, Token token, String expected) {
        boolean word = token.kind() == Token.Kind.SIGN || token.kind() == Token.Kind.NAME;
        if (word && KNOWN.containsKey(token.text())) {
            return KNOWN.get(token.text());
        }
        if (token.kind() == Token.Kind.END) {
            return "the expression ends too early: expected " + expected
                    + (expected.equals("')'")
                            ? "; close the bracket, or quote the value if ' #' has cut it short"
                            : "");
        }
        if (in.text.startsWith(":=", token.start())) {
            return "the walrus operator (:=) is not supported";
        }
        if (token.is("*") || token.is("**")) {
            return "expected " + expected + ", got " + token.text() + "; unpacking with * or ** is not supported";
        }
        if (token.kind() == Token.Kind.NAME && in.end() > 0 && NumberText.isDigit(in.text, in.end() - 1)) {
            return token.is("j")
                    ? "complex numbers are not supported"
                    : "expected " + expected + ", got " + Spelling.quote(token.text())
                            + "; in an expression, write a quantity as Q('"
                            + Spelling.shorten(numberBefore(in) + " " + token.text()) + "')";
        }
        return "expected " + expected + ", got " + Spelling.quote(in.text.substring(token.start(), token.end()));
    }
}
