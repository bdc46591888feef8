package dev.powerconf.internal.expressions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Text;
import java.util.Arrays;
import java.util.List;

/** Finds the {@link Role} of each reference in a syntax tree. */
final class Roles {
    private static final List<String> PRINTING_FUNCTIONS = List.of("str", "repr", "quote", "format");
    private static final List<String> TESTING_FUNCTIONS = List.of("bool", "any", "all");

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
            arithmetic(run, role);
        } else if (expr instanceof Expr.Conditional choice) {
            visit(choice.condition(), Role.TESTED);
            visit(List.of(choice.then(), choice.otherwise()), passedOn(role));
        } else if (expr instanceof Expr.Call call) {
            visit(call.arguments(), call.arguments().size() == 1 ? ofArgument(call.callee(), role) : Role.OTHER);
        } else if (expr instanceof Expr.Pipe pipe) {
            boolean isCall = pipe.stage() instanceof Expr.Call call
                    && call.arguments().size() == 1
                    && call.arguments().get(0) instanceof Expr.Name piped
                    && piped.name().equals(Parser.PIPED);
            visit(pipe.value(), isCall ? ofArgument(((Expr.Call) pipe.stage()).callee(), role) : Role.OTHER);
            visit(pipe.stage(), passedOn(role));
        } else if (expr instanceof Expr.Unary unary) {
            visit(unary.operand(), unary.symbol().equals("not") ? Role.TESTED : role == Role.ANGLE ? role : Role.OTHER);
        } else if (expr instanceof Expr.Logic logic) {
            int last = logic.operands().size() - 1;
            visit(logic.operands().subList(0, last), Role.TESTED);
            visit(logic.operands().get(last), passedOn(role));
        } else if (expr instanceof Expr.Comparison comparison) {
            boolean withNone = false;
            for (Expr operand : comparison.operands()) {
                withNone |= operand instanceof Expr.Literal literal && literal.value() == Constant.NONE;
            }
            visit(comparison.operands(), withNone ? Role.TESTED : Role.OTHER);
        } else if (expr instanceof Expr.Member member) {
            boolean prints = member.name().equals("format")
                    && !literal(member.arguments().get(0), ":").contains(":");
            visit(member.arguments(), prints ? Role.PRINTED : Role.OTHER);
        } else if (expr instanceof Expr.Display display) {
            visit(display.items(), passedOn(role));
            for (Expr.Loop loop : display.loops()) {
                visit(loop.conditions(), Role.TESTED);
            }
        } else {
            visit(operands(expr), Role.OTHER);
        }
    }

    /** The role of a part that becomes the value of the whole, or an item of it. */
    private static Role passedOn(Role whole) {
        return whole == Role.PRINTED || whole == Role.TESTED || whole == Role.ANGLE ? whole : Role.OTHER;
    }

    private static Role ofArgument(Expr callee, Role result) {
        String name = callee instanceof Expr.Name function ? function.name() : "";
        boolean isAngle = name.endsWith(".sin")
                || name.endsWith(".cos")
                || name.endsWith(".tan")
                || (result == Role.ANGLE && name.equals("numpy.array"));
        return PRINTING_FUNCTIONS.contains(name)
                ? Role.PRINTED
                : TESTING_FUNCTIONS.contains(name) ? Role.TESTED : isAngle ? Role.ANGLE : Role.OTHER;
    }

    /** Whether it halves or doubles a value, which leaves an angle in its unit. */
    private static boolean scalesByTwo(Expr.Arithmetic run) {
        for (Expr operand : run.operands()) {
            if (run.operands().length == 2
                    && operand instanceof Expr.Literal literal
                    && literal.value() instanceof Quantity number
                    && number.magnitude().compare(Num.of(2)) == 0) {
                return run.operators()[0] == Operator.MULTIPLY || run.operators()[0] == Operator.DIVIDE;
            }
        }
        return false;
    }

    private void arithmetic(Expr.Arithmetic run, Role whole) {
        Expr[] operands = run.operands();
        Operator[] operators = run.operators();
        if (whole == Role.ANGLE && scalesByTwo(run)) {
            visit(List.of(operands), whole);
            return;
        }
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
        return expr instanceof Expr.Index index
                ? List.of(index.target(), index.index())
                : expr instanceof Expr.Slice slice ? List.of(slice.target()) : List.of();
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
