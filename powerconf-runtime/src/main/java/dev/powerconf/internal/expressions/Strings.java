package dev.powerconf.internal.expressions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Text;
import java.util.ArrayList;
import java.util.List;

/** Parses strings that stand side by side, and the fields of f-strings. */
final class Strings {
    private final Parser parser;
    private final Lexer in;
    private int at;

    Strings(Parser parser) {
        this.parser = parser;
        this.in = parser.in;
    }

    Expr adjacent() {
        int start = in.peek().start();
        List<Expr> parts = new ArrayList<>();
        while (in.peek().kind() == Token.Kind.STRING || in.peek().kind() == Token.Kind.F_STRING) {
            Token token = in.peek();
            if (token.kind() == Token.Kind.STRING) {
                parts.add(new Expr.Literal(
                        token.start(), token.end(), new Text(in.next().text())));
            } else {
                at = token.end();
                parts.add(until(in.quoteAt(token.start() + token.text().length()), token));
                in.moveTo(at);
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Expr.Joined(start, in.end(), parts);
    }

    /** Reads text and fields up to and past a closing quote, or the brace that ends a format specification. */
    private Expr until(String closing, Token string) {
        int level = parser.descend();
        List<Expr> parts = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        while (!in.text.startsWith(closing, at)) {
            if (in.text.startsWith("{{", at) || in.text.startsWith("}}", at)) {
                literal.append(in.text.charAt(at));
                at += 2;
            } else if (in.text.startsWith("}", at)) {
                throw new Fault("a single } is not allowed in an f-string; write }}").at(at, at + 1);
            } else if (in.text.startsWith("{", at)) {
                parts.add(new Expr.Literal(at, at, new Text(literal.toString())));
                literal.setLength(0);
                field(parts, string);
            } else {
                at = in.character(at, string.text().contains("r"), literal, string.start());
            }
        }
        parts.add(new Expr.Literal(at, at, new Text(literal.toString())));
        at += closing.length();
        parser.returnTo(level);
        return new Expr.Joined(string.start(), at, parts);
    }

    private void field(List<Expr> parts, Token string) {
        int start = at;
        in.moveTo(at + 1);
        Expr value = parser.expression();
        boolean echoes = in.take("=");
        at = in.peek().start();
        if (echoes) {
            parts.add(new Expr.Literal(start, at, new Text(in.text.substring(start + 1, at))));
        }
        char conversion = echoes && in.peek().is("}") ? 'r' : ' ';
        if (in.peek().is("!") && at + 1 < in.text.length()) {
            conversion = in.text.charAt(at + 1);
            at += 2;
        }
        if (!in.text.startsWith(":", at) && !in.text.startsWith("}", at)) {
            throw SyntaxErrors.unexpected(in, "'}'");
        }
        at += in.text.startsWith(":", at) ? 1 : 0;
        Expr spec = until("}", string);
        parts.add(new Expr.Field(start, at, value, conversion, spec));
    }
}
