package dev.powerconf.internal.expressions;

import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Text;
import java.util.Arrays;
import java.util.List;

/** Finds the {@link Role} of each reference in a syntax tree. */
final class Roles {
    private static final List<String> PRINTING_FUNCTIONS = List.of("str", "repr", "quote", "format");

    private final Role[] roles;

    private Roles(int references) {
        roles = new Role[references];
        Arrays.fill(roles, Role.OTHER);
    }

    static List<Role> of(Expr root, int references) {
        Roles found = new Roles(references);
        found.visit(root, Role.OTHER);
        return List.of(found.roles);
    }

    private void visit(List<Expr> exprs, Role role) {
        for (Expr expr : exprs) {
            visit(expr, role);
        }
    }

    private void visit(Expr expr, Role role) {
        if (expr instanceof Expr.Input input) {
            roles[input.number()] = role;
        } else if (expr instanceof Expr.Joined joined) {
            visit(joined.parts(), Role.PRINTED);
        } else if (expr instanceof Expr.Field field) {
            visit(field.value(), isEmpty(field.spec()) ? Role.PRINTED : Role.OTHER);
        } else if (expr instanceof Expr.Arithmetic run) {
            arithmetic(run);
        } else if (expr instanceof Expr.Conditional choice) {
            visit(choice.condition(), Role.OTHER);
            visit(List.of(choice.then(), choice.otherwise()), role == Role.PRINTED ? role : Role.OTHER);
        } else if (expr instanceof Expr.Call call) {
            String name = call.callee() instanceof Expr.Name callee
                            && call.arguments().size() == 1
                    ? callee.name()
                    : "";
            boolean takesAngle = name.endsWith(".sin") || name.endsWith(".cos") || name.endsWith(".tan");
            visit(
                    call.arguments(),
                    PRINTING_FUNCTIONS.contains(name) ? Role.PRINTED : takesAngle ? Role.ANGLE : Role.OTHER);
        } else if (expr instanceof Expr.Member member) {
            boolean prints = member.name().equals("format")
                    && !literal(member.arguments().get(0), ":").contains(":");
            visit(member.arguments(), prints ? Role.PRINTED : Role.OTHER);
        } else if (expr instanceof Expr.Display display) {
            visit(display.items(), role == Role.PRINTED ? role : Role.OTHER);
            for (Expr.Loop loop : display.loops()) {
                visit(loop.conditions(), Role.OTHER);
            }
        } else {
            visit(operands(expr), Role.OTHER);
        }
    }

    private void arithmetic(Expr.Arithmetic run) {
        Expr[] operands = run.operands();
        Operator[] operators = run.operators();
        for (int i = 0; i < operands.length; i++) {
            Operator operator = operators[Math.max(0, i - 1)];
            Role role = operator == Operator.ADD || operator == Operator.MODULO ? Role.OTHER : Role.CALCULATED;
            if (i == 0
                    && operator == Operator.ADD
                    && operands[0] instanceof Expr.Input
                    && operands[1] instanceof Expr.Input) {
                role = Role.ADDED_TO_NEXT;
            } else if (i == 1
                    && operator == Operator.MODULO
                    && !literal(operands[0], "%d").replace("%s", "").contains("%")) {
                role = Role.PRINTED;
            }
            visit(operands[i], role);
        }
    }

    private static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Comparison comparison) {
            return comparison.operands();
        } else if (expr instanceof Expr.Logic logic) {
            return logic.operands();
        } else if (expr instanceof Expr.Unary unary) {
            return List.of(unary.operand());
        } else if (expr instanceof Expr.Index index) {
            return List.of(index.target(), index.index());
        } else if (expr instanceof Expr.Slice slice) {
            return List.of(slice.target());
        }
        return expr instanceof Expr.Pipe pipe ? List.of(pipe.value(), pipe.stage()) : List.of();
    }

    private static boolean isEmpty(Expr spec) {
        return spec instanceof Expr.Joined joined
                && joined.parts().size() == 1
                && literal(joined.parts().get(0), "?").isEmpty();
    }

    private static String literal(Expr expr, String otherwise) {
        return expr instanceof Expr.Literal literal && literal.value() instanceof Text text ? text.value() : otherwise;
    }
}
