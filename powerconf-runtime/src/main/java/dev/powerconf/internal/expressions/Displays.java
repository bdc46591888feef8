package dev.powerconf.internal.expressions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.ListValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses brackets: groups, tuples, lists, dicts and comprehensions. */
final class Displays {
    private final Parser parser;
    private final Lexer in;

    Displays(Parser parser) {
        this.parser = parser;
        this.in = parser.in;
    }

    Expr bracketed() {
        Token opening = in.next();
        String closing = opening.is("(") ? ")" : opening.is("[") ? "]" : "}";
        ListValue.Kind kind = opening.is("(") ? ListValue.Kind.TUPLE : opening.is("[") ? ListValue.Kind.LIST : null;
        List<Expr> items = new ArrayList<>();
        boolean hasComma = false;
        while (!in.peek().is(closing)) {
            items.add(parser.expression());
            if (kind == null) {
                if (!in.take(":")) {
                    throw new Fault("sets are not supported; write a list in [ ], or a dict as {'key': value}")
                            .at(opening.start(), in.end());
                }
                items.add(parser.expression());
            }
            if (!hasComma && in.peek().is("for")) {
                Expr comprehension = comprehension(kind == null ? null : ListValue.Kind.LIST, items, opening.start());
                parser.expect(closing);
                return comprehension;
            }
            if (!in.take(",")) {
                break;
            }
            hasComma = true;
        }
        parser.expect(closing);
        return opening.is("(") && items.size() == 1 && !hasComma
                ? items.get(0)
                : new Expr.Display(opening.start(), in.end(), kind, items, List.of());
    }

    Expr comprehension(ListValue.@Nullable Kind kind, List<Expr> items, int start) {
        int itemsEnd = in.end();
        int level = parser.descend();
        List<Expr.Loop> loops = new ArrayList<>();
        List<Integer> scopeStarts = new ArrayList<>();
        while (in.take("for")) {
            parser.descend();
            Expr.Target target = targets();
            parser.expect("in");
            Expr iterable = parser.logic(false);
            scopeStarts.add(in.end());
            List<Expr> conditions = new ArrayList<>();
            while (in.take("if")) {
                conditions.add(parser.logic(false));
            }
            loops.add(new Expr.Loop(target, iterable, conditions));
        }
        for (int i = 0; i < loops.size(); i++) {
            parser.uses.bind(loops.get(i).target(), start, itemsEnd);
            parser.uses.bind(loops.get(i).target(), scopeStarts.get(i), in.end());
        }
        parser.returnTo(level);
        return new Expr.Display(start, in.end(), kind, items, loops);
    }

    private Expr.Target targets() {
        int level = parser.descend();
        List<Expr.Target> parts = new ArrayList<>();
        do {
            if (in.peek().is("(") || in.peek().is("[")) {
                String closing = in.next().is("(") ? ")" : "]";
                parts.add(targets());
                parser.expect(closing);
            } else {
                parts.add(new Expr.Target(
                        Primaries.identifier(in, "a loop variable").text(), List.of()));
            }
        } while (in.take(","));
        parser.returnTo(level);
        return parts.size() == 1 ? parts.get(0) : new Expr.Target(null, parts);
    }
}
