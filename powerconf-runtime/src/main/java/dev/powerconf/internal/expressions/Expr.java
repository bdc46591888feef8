package dev.powerconf.internal.expressions;

import dev.powerconf.internal.sampling.Family;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree of an expression. Each node knows its characters in the text. */
sealed interface Expr {
    int start();

    int end();

    /** Whether some of these operands spell out a list, in brackets or with {@code list(...)}. */
    static boolean writesList(Expr[] operands, int from, int to) {
        for (int i = from; i < to; i++) {
            Expr operand = operands[i];
            if (operand instanceof Display
                    || (operand instanceof Call call
                            && call.callee() instanceof Name name
                            && List.of("list", "tuple").contains(name.name()))
                    || (operand instanceof Conditional choice
                            && writesList(new Expr[] {choice.then(), choice.otherwise()}, 0, 2))
                    || (operand instanceof Arithmetic run && writesList(run.operands(), 0, run.operands().length))) {
                return true;
            }
        }
        return false;
    }

    record Literal(int start, int end, Value value) implements Expr {}

    /** The reference with this number in its {@link Expression}. */
    record Input(int start, int end, int number) implements Expr {}

    /** A loop variable, or else the global with this number. */
    record Name(int start, int end, String name, int number) implements Expr {}

    record Unary(int start, int end, String symbol, Expr operand) implements Expr {}

    /** A run of operators from left to right. It is flat, so that a long sum is not a deep one. */
    record Arithmetic(int start, int end, Expr[] operands, Operator[] operators) implements Expr {}

    record Comparison(int start, int end, List<Expr> operands, List<String> symbols) implements Expr {}

    record Logic(int start, int end, boolean isAnd, List<Expr> operands) implements Expr {}

    record Conditional(int start, int end, Expr condition, Expr then, Expr otherwise) implements Expr {}

    record Call(int start, int end, Expr callee, List<Expr> arguments, List<String> keywords) implements Expr {}

    /** A sampled value. Each argument has the position of its parameter. */
    record Draw(int start, int end, Family family, List<Expr> arguments, List<Integer> positions) implements Expr {}

    /** A method or a property. The receiver is the first argument. */
    record Member(int start, int end, String name, List<Expr> arguments, List<String> keywords) implements Expr {}

    record Index(int start, int end, Expr target, Expr index) implements Expr {}

    record Slice(int start, int end, Expr target, List<Expr> bounds) implements Expr {}

    /** A list or a tuple; without a kind, the keys and values of a dict in turn. The loops make it a comprehension. */
    record Display(int start, int end, ListValue.@Nullable Kind kind, List<Expr> items, List<Loop> loops)
            implements Expr {}

    /** Text, and the printed values in it. */
    record Joined(int start, int end, List<Expr> parts) implements Expr {}

    record Field(int start, int end, Expr value, char conversion, Expr spec) implements Expr {}

    /** Evaluates the stage with {@code _1} standing for the value. */
    record Pipe(int start, int end, Expr value, Expr stage) implements Expr {}

    /** One {@code for} of a comprehension, with the {@code if}s that follow it. */
    record Loop(Target target, Expr iterable, List<Expr> conditions) {}

    /** A loop variable, or without a name a tuple of them. */
    record Target(@Nullable String name, List<Target> parts) {
        boolean binds(String variable) {
            return variable.equals(name) || parts.stream().anyMatch(part -> part.binds(variable));
        }
    }
}
