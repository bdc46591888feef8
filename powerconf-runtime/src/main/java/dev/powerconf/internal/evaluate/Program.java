package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.expressions.Expression;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.steps.Clock;
import dev.powerconf.internal.steps.Coordinates;
import dev.powerconf.internal.steps.Schedule;
import dev.powerconf.internal.steps.Step;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plan compiled into steps, which one thread moves from instance to instance. It evaluates in the order of a
 * {@link Frame}, and so warns alike, but it never reports an error: it only says that an instance may have one.
 */
public final class Program extends Evaluation {
    /** One that never ticks, then one for each digit, then one for every move. */
    private final Clock[] clocks;

    /** By cell, each made when it is first needed. */
    private final @Nullable Step[] steps;

    private final List<Cell> varying = new ArrayList<>();
    private final Headroom headroom;
    private @Nullable Schedule wholeInstance;

    /** The slowest clock that has ticked since a whole instance was last evaluated. */
    private int slowestTicked;

    private @Nullable Frame frame;

    Program(Evaluator evaluator) {
        super(evaluator, evaluator.space.origin());
        this.clocks = new Clock[evaluator.space.digitCount() + 2];
        Arrays.setAll(clocks, Clock::new);
        this.steps = new Step[evaluator.plan.cells().size()];
        this.headroom = new Headroom(evaluator.plan);
    }

    void moveTo(long[] target) {
        long moved = evaluator.space.difference(position, target);
        System.arraycopy(target, 0, position, 0, position.length);
        tickFrom(Math.min(Long.numberOfTrailingZeros(moved), clocks.length - 2));
    }

    /** Moves to the next combination of all axes. */
    void advance() {
        tickFrom(evaluator.space.advance(position));
    }

    private void tickFrom(int digit) {
        for (int i = digit + 1; i < clocks.length; i++) {
            clocks[i].tick();
        }
        slowestTicked = Math.min(slowestTicked, digit + 1);
        if (frame != null) {
            frame = null;
        }
    }

    public Clock clockOf(long axes) {
        return clocks[Long.SIZE - Long.numberOfLeadingZeros(axes)];
    }

    public Clock everyMove() {
        return clocks[clocks.length - 1];
    }

    /** Evaluates the instance. False where it may be an error. */
    boolean isSound() {
        try {
            if (wholeInstance == null) {
                wholeInstance = new Schedule(leaves(evaluator.plan.root(), new ArrayList<>()), clocks.length);
            }
            wholeInstance.run(slowestTicked);
            slowestTicked = clocks.length - 1;
            List<Cell> assertions = evaluator.plan.assertions();
            for (int i = 0; i < assertions.size(); i++) {
                if (value(assertions.get(i)) != Constant.TRUE) {
                    return false;
                }
            }
            return true;
        } catch (Fault undecided) {
            return false;
        }
    }

    /** Adds the steps of all that varies under a cell. Its mappings and lists need not be built. */
    private List<Step> leaves(Cell cell, List<Step> found) {
        if (evaluator.axesOf(cell) == 0) {
            headroom.watcher(cell).accept(value(cell));
        } else if (cell instanceof Cell.Group) {
            for (int i = 0; i < cell.inputCount(); i++) {
                leaves(cell.input(i), found);
            }
        } else {
            found.add(step(cell));
        }
        return found;
    }

    /** The instance, which must be sound, as a frame that outlasts the next move. */
    public Frame frame() {
        if (frame == null) {
            Value[] values = new Value[evaluator.caches.size()];
            for (Cell cell : varying) {
                Step step = step(cell);
                if (step.isCurrent()) {
                    values[evaluator.slots[cell.id()]] = step.value();
                }
            }
            frame = new Frame(evaluator, position.clone(), values);
        }
        return frame;
    }

    /** Throws a fault where a frame would give {@link Failed}, and perhaps elsewhere. */
    @Override
    public Value value(Cell cell) {
        return cell instanceof Cell.Literal literal
                ? literal.value()
                : step(cell).value();
    }

    public Step step(Cell cell) {
        if (cell instanceof Cell.Literal literal) {
            return new Step(clocks[0], literal::value);
        }
        Step step = steps[cell.id()];
        if (step == null) {
            step = evaluator.axesOf(cell) == 0 ? new Step(clocks[0], () -> constant(cell)) : compile(cell);
            steps[cell.id()] = step;
        }
        return step;
    }

    /** One that no frame has needed yet is left to a frame, which keeps it for all. */
    private Value constant(Cell cell) {
        return Objects.requireNonNullElse(evaluator.constants[cell.id()], Failed.REPORTED);
    }

    private Step compile(Cell cell) {
        Clock clock = clockOf(evaluator.axesOf(cell));
        Step step;
        if (cell instanceof Cell.Formula formula && !formula.isCircular()) {
            List<Step> inputs = new ArrayList<>();
            for (int i = 0; i < cell.inputCount(); i++) {
                inputs.add(step(cell.input(i)));
            }
            Context context = evaluator.plan.environment().contextAt(cell.origin(), cell.path());
            step = formula.expression()
                    .compile(
                            new Expression.Site(inputs, clocks[0], clock, new Dimension(formula.dimension()), context));
        } else {
            step = new Step(clock, () -> Computation.compute(cell, this));
        }
        AxisCache<Value> cache = evaluator.caches.get(evaluator.slots[cell.id()]);
        step = cache == null ? step : new CachedStep(this, cache, step);
        step.checkWith(headroom.watcher(cell));
        varying.add(cell);
        return step;
    }

    private final class Dimension implements Coordinates {
        private final int number;

        Dimension(int number) {
            this.number = number;
        }

        @Override
        public long point() {
            return evaluator.point(position);
        }

        @Override
        public long count() {
            return Objects.requireNonNull(evaluator.design()).size();
        }

        @Override
        public double at(long point) {
            return evaluator.coordinate(point, number);
        }
    }
}
