package dev.powerconf.internal.evaluate;

import dev.powerconf.Limit;
import dev.powerconf.internal.plan.Axis;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Value;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One instance: a position in the space, and the values that it has computed. A race only repeats work. */
public final class Frame {
    private static final int MOST_RUNAWAYS = 3;

    final long[] position;

    private final Evaluator evaluator;
    private final Value[] values;
    private final long @Nullable [] earlierPosition;
    private final long changed;

    /** The values of the earlier frame, if its tree was found sound, until this one has been judged. */
    private Value @Nullable [] soundValues;

    private boolean sound;
    private long computedNodes;
    private int runaways;

    /** Once it is set, it stands for every value that is not yet known. */
    private @Nullable Failed givenUp;

    /** Keeps those values of an earlier frame that its differences cannot have changed. */
    Frame(Evaluator evaluator, long[] position, @Nullable Frame earlier) {
        this.evaluator = evaluator;
        this.position = position;
        if (earlier == null || earlier.evaluator != evaluator) {
            this.values = new Value[evaluator.slotMasks.length];
            this.earlierPosition = null;
            this.changed = -1;
            return;
        }

        this.values = Arrays.copyOf(earlier.values, earlier.values.length);
        this.earlierPosition = earlier.position;
        this.changed = evaluator.space.difference(position, earlier.position);
        this.soundValues = earlier.sound ? earlier.values : null;
        evaluator.change(changed).forget(values);
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public int choice(Axis axis) {
        return (int) position[axis.id()];
    }

    /** The coordinate that a sampled value takes here. */
    public double coordinate(Cell.Formula draw) {
        return evaluator.coordinate(position, draw.dimension());
    }

    /** The axes in which it differs from another frame of the same plan; all, where there is none. */
    public long differenceFrom(@Nullable Frame other) {
        return other == null
                ? -1
                : other.position == earlierPosition ? changed : evaluator.space.difference(position, other.position);
    }

    /** Never throws for bad input: the value is then {@link Failed}. */
    public Value value(Cell cell) {
        if (cell instanceof Cell.Literal literal) {
            return literal.value();
        }
        Value known = known(cell);
        if (known != null) {
            return known;
        }
        if (givenUp != null) {
            return givenUp;
        }
        if (evaluator.deep[cell.id()]) {
            computeDeepInputs(cell);
        }
        return computeAndKeep(cell);
    }

    /** Why this instance is an error, or null if it is none. */
    public @Nullable Failed failure() {
        Value[] earlier = soundValues;
        boolean likeEarlier = earlier != null && evaluator.change(changed).keepsSound(this, earlier);
        Failed failure = !likeEarlier && value(evaluator.plan.root()) instanceof Failed failed ? failed : null;
        failure = failure == null ? givenUp : failure;
        soundValues = null;
        sound = failure == null;
        List<Cell> assertions = evaluator.plan.assertions();
        for (int i = 0; i < assertions.size(); i++) {
            Cell assertion = assertions.get(i);
            Value holds = condition(assertion);
            if (holds != Constant.TRUE) {
                Failed broken = holds instanceof Failed failed
                        ? failed
                        : fail(
                                assertion,
                                assertion.origin(),
                                "this assertion does not hold" + Blame.operands(assertion, this));
                failure = failure == null ? broken : new Failed(null, List.of(failure, broken));
            }
        }
        return failure;
    }

    /** A boolean or a failure. Text would always be true, so nothing else counts. */
    Value condition(Cell cell) {
        Value value = value(cell);
        return Constant.isBoolean(value) || value instanceof Failed
                ? value
                : fail(
                        cell,
                        cell.origin(),
                        "expected true or false, got " + Printing.describe(value)
                                + "; write the whole condition inside $(...), as in $(${a} < ${b})");
    }

    private @Nullable Value known(Cell cell) {
        int slot = evaluator.slots[cell.id()];
        if (slot < 0) {
            return evaluator.constants[cell.id()];
        }
        Value value = values[slot];
        if (value == null) {
            AxisCache<Value> cache = evaluator.caches.get(slot);
            value = cache == null ? null : cache.get(this);
            if (value != null) {
                values[slot] = value;
            }
        }
        return value;
    }

    private Value computeAndKeep(Cell cell) {
        Value value = Computation.compute(cell, this);
        if (givenUp != null) {
            // It may rest on a cell that was never computed, so no other instance may see it.
            return value;
        }
        account(cell, value);
        int slot = evaluator.slots[cell.id()];
        if (slot < 0) {
            evaluator.constants[cell.id()] = value;
            return value;
        }
        values[slot] = value;
        AxisCache<Value> cache = evaluator.caches.get(slot);
        if (cache != null) {
            cache.put(this, value, value instanceof Failed ? 16 : value.weight());
        }
        return value;
    }

    /** Gives up on the instance before many expressions, each within its limits, take all the time or the memory. */
    private void account(Cell cell, Value value) {
        if (!(cell instanceof Cell.Formula formula) || formula.expression().isAlias()) {
            return;
        }
        Limits limits = evaluator.plan.environment().limits();
        computedNodes += value.weight();
        if (computedNodes > limits.get(Limit.NODES)) {
            Cell root = evaluator.plan.root();
            givenUp = fail(root, root.origin(), limits.exceeded(Limit.NODES).getMessage());
        } else if (value instanceof Failed failed
                && failed.finding() != null
                && failed.finding().isPastLimit()
                && !passedOn(formula, failed)
                && ++runaways == MOST_RUNAWAYS) {
            givenUp = failed;
        }
    }

    private boolean passedOn(Cell formula, Failed failure) {
        return IntStream.range(0, formula.inputCount())
                .mapToObj(formula::input)
                .anyMatch(input -> input.id() >= 0 && known(input) == failure);
    }

    /** Computes the deep cells below one, deepest first, so that a long chain uses no call stack. */
    private void computeDeepInputs(Cell top) {
        Deque<Cell> open = new ArrayDeque<>(List.of(top));
        while (givenUp == null) {
            Cell cell = open.element();
            int waiting = open.size();
            if (cell == top || known(cell) == null) {
                boolean chooses = cell instanceof Cell.Choice choice && !choice.isComputed();
                int first = chooses ? choice(((Cell.Choice) cell).axis()) : 0;
                for (int i = chooses ? first : cell.inputCount() - 1; i >= first; i--) {
                    Cell input = cell.input(i);
                    if (input.id() >= 0 && evaluator.deep[input.id()] && known(input) == null) {
                        open.push(input);
                    }
                }
            }
            if (open.size() == waiting && open.pop() == top) {
                return;
            }
            if (open.size() < waiting && known(cell) == null) {
                computeAndKeep(cell);
            }
        }
    }

    private Failed fail(Cell cell, Origin origin, String message) {
        return Failed.of(new Finding(origin, cell.path().toString(), message, evaluator.axesAround(cell)));
    }
}
