package dev.powerconf.internal.expressions;

import dev.powerconf.Limit;
import dev.powerconf.internal.steps.Branching;
import dev.powerconf.internal.steps.Clock;
import dev.powerconf.internal.steps.Coordinates;
import dev.powerconf.internal.steps.Drawing;
import dev.powerconf.internal.steps.Negation;
import dev.powerconf.internal.steps.Operation;
import dev.powerconf.internal.steps.Rounding;
import dev.powerconf.internal.steps.Step;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.FunctionValue;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Turns one expression into steps. What a step cannot do itself, the interpreter does on a copy of the node whose
 * operands are inputs: those of the references come first, and then one for each step.
 */
final class Compilation implements Expression.Inputs {
    /** A longer run is left flat, so that steps call each other no deeper than the interpreter would. */
    private static final int LONGEST_RUN = 16;

    private final Value[] globals;
    private final Clock still;
    private final Clock whole;
    private final Coordinates coordinates;
    private final Context context;
    private final List<Step> inputs;

    /** Steps that count no steps of the limit, and interpreted parts that share the rest, stay within it together. */
    private long share;

    private int parts;

    Compilation(Value[] globals, Expression.Site site) {
        this.globals = globals;
        this.still = site.still();
        this.whole = site.clock();
        this.coordinates = site.coordinates();
        this.context = site.context();
        this.inputs = new ArrayList<>(site.inputs());
    }

    @Override
    public Value input(int number) {
        return inputs.get(number).value();
    }

    @Override
    public double coordinate() {
        return coordinates.at(coordinates.point());
    }

    Step of(Expr root) {
        Step step;
        if (root instanceof Expr.Draw draw) {
            parts++;
            step = new Drawing(whole, fastest(inputs), () -> interpreter().distribution(draw), coordinates);
        } else {
            step = step(root);
            // Each value of the tree is weighed on its own, so it needs a step of its own.
            step = root instanceof Expr.Input ? new Branching(whole, List.of(), true, List.of(step)) : step;
        }
        share = (context.limits().get(Limit.STEPS) - 2L * (root.end() - root.start())) / Math.max(1, parts);
        return step;
    }

    private Interpreter interpreter() {
        return new Interpreter(this, globals, context.allowing(share));
    }

    private Supplier<Value> interpreted(Expr expr) {
        parts++;
        return () -> {
            try {
                return interpreter().evaluate(expr);
            } catch (Interpreter.FailedInput failed) {
                return failed.input;
            }
        };
    }

    private Clock fastest(List<Step> steps) {
        return steps.stream().map(Step::clock).reduce(still, Clock::orFaster);
    }

    private List<Step> steps(List<Expr> exprs) {
        return exprs.stream().map(this::step).toList();
    }

    private Expr asInput(Step step) {
        inputs.add(step);
        return new Expr.Input(0, 0, inputs.size() - 1);
    }

    /** A step that interprets a node over compiled operands. */
    private Step over(List<Expr> operands, Function<List<Expr>, Expr> node) {
        List<Step> steps = steps(operands);
        return new Step(
                fastest(steps),
                interpreted(node.apply(steps.stream().map(this::asInput).toList())));
    }

    private Step step(Expr expr) {
        if (expr instanceof Expr.Input input) {
            return inputs.get(input.number());
        } else if (expr instanceof Expr.Literal || expr instanceof Expr.Name) {
            return new Step(still, interpreted(expr));
        } else if (expr instanceof Expr.Arithmetic run) {
            return arithmetic(run);
        } else if (expr instanceof Expr.Unary unary) {
            Step operand = step(unary.operand());
            Supplier<Value> general = interpreted(new Expr.Unary(0, 0, unary.symbol(), asInput(operand)));
            return unary.symbol().equals("-") ? new Negation(operand, general) : new Step(operand.clock(), general);
        } else if (expr instanceof Expr.Logic logic) {
            List<Step> operands = steps(logic.operands());
            return new Branching(fastest(operands), operands.subList(0, operands.size() - 1), !logic.isAnd(), operands);
        } else if (expr instanceof Expr.Conditional choice) {
            List<Step> all = steps(List.of(choice.condition(), choice.then(), choice.otherwise()));
            return new Branching(fastest(all), all.subList(0, 1), true, all.subList(1, 3));
        } else if (expr instanceof Expr.Call call && call.callee() instanceof Expr.Name name) {
            return call(call, globals[name.number()]);
        } else if (expr instanceof Expr.Member member) {
            return over(member.arguments(), all -> new Expr.Member(0, 0, member.name(), all, member.keywords()));
        } else if (expr instanceof Expr.Comparison chain) {
            return over(chain.operands(), all -> new Expr.Comparison(0, 0, all, chain.symbols()));
        } else if (expr instanceof Expr.Index index) {
            return over(List.of(index.target(), index.index()), two -> new Expr.Index(0, 0, two.get(0), two.get(1)));
        }
        return new Step(whole, interpreted(expr));
    }

    private Step arithmetic(Expr.Arithmetic run) {
        if (Expr.writesList(run.operands(), 0, run.operands().length)) {
            // The interpreter warns of a repeated list unless it sees it written.
            return new Step(whole, interpreted(run));
        }
        if (run.operands().length > LONGEST_RUN) {
            return over(
                    List.of(run.operands()),
                    all -> new Expr.Arithmetic(0, 0, all.toArray(new Expr[0]), run.operators()));
        }
        Step total = step(run.operands()[0]);
        for (int i = 1; i < run.operands().length; i++) {
            Operator operator = run.operators()[i - 1];
            Step next = step(run.operands()[i]);
            Expr pair =
                    new Expr.Arithmetic(0, 0, new Expr[] {asInput(total), asInput(next)}, new Operator[] {operator});
            total = Operation.of(operator, total, next, interpreted(pair));
        }
        return total;
    }

    private Step call(Expr.Call call, Value callee) {
        List<Step> arguments = steps(call.arguments());
        Supplier<Value> general = interpreted(new Expr.Call(
                0, 0, call.callee(), arguments.stream().map(this::asInput).toList(), call.keywords()));
        return callee instanceof FunctionValue function
                        && arguments.size() == 1
                        && call.keywords().isEmpty()
                        && Rounding.isOne(function)
                ? new Rounding(function, arguments.get(0), general)
                : new Step(fastest(arguments), general);
    }
}
