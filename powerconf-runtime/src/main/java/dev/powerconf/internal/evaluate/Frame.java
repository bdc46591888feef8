package dev.powerconf.internal.evaluate;

import dev.powerconf.Limit;
import dev.powerconf.internal.expressions.Expression;
import dev.powerconf.internal.plan.Axis;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.plan.Misses;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One instance: a position in the space, and the values that it has computed. A race only repeats work. */
public final class Frame {
    final long[] position;

    private final Evaluator evaluator;
    private final Value[] values;
    private final long @Nullable [] earlierPosition;
    private final long changed;

    /** The values of the earlier frame, if its tree was found sound, until this one has been judged. */
    private Value @Nullable [] soundValues;

    private boolean sound;
    private long computedNodes;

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
        long[] slotMasks = evaluator.slotMasks;
        this.values = earlier.values.clone();
        this.earlierPosition = earlier.position;
        this.changed = evaluator.space.difference(position, earlier.position);
        this.soundValues = earlier.sound ? earlier.values : null;
        for (int slot = 0; slot < slotMasks.length; slot++) {
            if ((slotMasks[slot] & changed) != 0) {
                values[slot] = null;
            }
        }
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public int choice(Axis axis) {
        return (int) position[axis.id()];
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
        if (evaluator.deep[cell.id()]) {
            computeDeepInputs(cell);
        }
        return computeAndKeep(cell);
    }

    /** Why this instance is an error, or null if it is none. */
    public @Nullable Failed failure() {
        Value[] earlier = soundValues;
        boolean likeEarlier = earlier != null && evaluator.leaves.areLike(this, earlier, changed);
        Failed failure = !likeEarlier && value(evaluator.plan.root()) instanceof Failed failed ? failed : null;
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
        Value value = compute(cell);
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

    /** Computes the deep cells below one, deepest first, so that a long chain uses no call stack. */
    private void computeDeepInputs(Cell top) {
        Deque<Cell> open = new ArrayDeque<>(List.of(top));
        while (true) {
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

    private Value compute(Cell cell) {
        try {
            if (cell instanceof Cell.Formula formula) {
                return formula(formula);
            }
            if (cell instanceof Cell.Choice choice) {
                return choose(choice);
            }
            return cell instanceof Cell.Group group ? group(group) : lookUp((Cell.Lookup) cell);
        } catch (Fault fault) {
            return Failed.of(Blame.place(fault, cell, this));
        }
    }

    private Value formula(Cell.Formula formula) {
        Environment environment = evaluator.plan.environment();
        if (formula.isCircular()) {
            return Failed.REPORTED;
        }
        if (computedNodes > environment.limits().get(Limit.NODES)) {
            Cell root = evaluator.plan.root();
            return fail(
                    root,
                    root.origin(),
                    environment.limits().exceeded(Limit.NODES).getMessage());
        }
        Value value = formula.expression()
                .evaluate(new Inputs(formula), environment.contextAt(formula.origin(), formula.path()));
        computedNodes += formula.expression().isAlias() ? 0 : value.weight();
        return value;
    }

    private final class Inputs implements Expression.Inputs {
        private final Cell formula;

        Inputs(Cell formula) {
            this.formula = formula;
        }

        @Override
        public Value input(int number) {
            return value(formula.input(number));
        }
    }

    private Value choose(Cell.Choice batch) {
        int choice = choice(batch.axis());
        if (!batch.isComputed()) {
            Cell chosen = batch.input(choice);
            // A path that this value of the batch lacks: the report should name the value.
            Finding miss = chosen instanceof Cell.Literal literal && literal.value() instanceof Failed failed
                    ? failed.finding()
                    : null;
            return miss == null
                    ? value(chosen)
                    : Failed.of(new Finding(miss.origin(), miss.path(), miss.message(), evaluator.axesAround(batch)));
        }
        // The plan has reported a batch that gives no list.
        return value(batch.input(0)) instanceof ListValue list
                        && choice < list.items().size()
                ? list.items().get(choice)
                : Failed.REPORTED;
    }

    private Value group(Cell.Group group) {
        Value[] children = new Value[group.inputCount()];
        List<Failed> failures = null;
        for (int i = 0; i < children.length; i++) {
            children[i] = value(group.input(i));
            if (children[i] instanceof Failed failed) {
                failures = failures == null ? new ArrayList<>() : failures;
                failures.add(failed);
            }
        }
        if (failures != null) {
            return new Failed(null, failures);
        }
        Mapping mapping = group.mapping();
        Value value = mapping == null
                ? new ListValue(ListValue.Kind.LIST, Arrays.asList(children))
                : new MapValue(mapping.keys(), children);
        Limits limits = evaluator.plan.environment().limits();
        limits.check(Limit.NODES, value.weight());
        limits.check(Limit.NESTING, value.depth());
        return value;
    }

    private Value lookUp(Cell.Lookup lookup) {
        Value value = value(lookup.input(0));
        for (String segment : lookup.segments()) {
            if (value instanceof Failed) {
                break;
            }
            int position = Misses.position(value, segment);
            if (position < 0) {
                throw new Fault(Misses.message(lookup.written(), segment, value));
            }
            value = value instanceof MapValue map
                    ? map.valueAt(position)
                    : ((ListValue) value).items().get(position);
        }
        return value;
    }

    private Failed fail(Cell cell, Origin origin, String message) {
        return Failed.of(new Finding(origin, cell.path().toString(), message, evaluator.axesAround(cell)));
    }
}
