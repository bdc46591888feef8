package dev.powerconf.internal.steps;

import dev.powerconf.internal.numbers.Register;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value of a compiled plan, for one thread. A number is held in its register, with a unit. A step throws
 * {@link Fault} for whatever may be an error, and the instance is then evaluated again in the plain way, which words
 * it.
 */
public class Step extends Register {

    private final Clock clock;
    private final Supplier<Value> interpreted;
    private final Step[] operands;
    private long computedAt = -1;
    private Unit unit = Unit.NONE;
    private Value boxed = Constant.NONE;
    private long boxedAt = -1;
    private @Nullable Consumer<Value> check;

    /** The operands are those steps that it always reads, in their order. They are current whenever it computes. */
    public Step(Clock clock, Supplier<Value> interpreted, Step... operands) {
        this.clock = clock;
        this.operands = operands;
        this.interpreted = interpreted;
    }

    /** For a step that never needs the interpreter. */
    protected Step(Clock clock) {
        this(clock, () -> Failed.REPORTED);
    }

    /** Its message is never shown. */
    public static Fault undecided() {
        return new Fault("this instance must be evaluated in the plain way");
    }

    public final Clock clock() {
        return clock;
    }

    /** Shows each result that fits no register to a check, which may throw. */
    public final void checkWith(Consumer<Value> more) {
        check = check == null ? more : check.andThen(more);
    }

    public final boolean isCurrent() {
        return computedAt == clock.time();
    }

    final Step[] operands() {
        return operands;
    }

    public final void update() {
        if (!isCurrent()) {
            for (Step operand : operands) {
                operand.update();
            }
            recompute();
        }
    }

    /** Its operands must be current. */
    final void recompute() {
        // Naming the commonest classes spares their calls a look-up that the processor cannot predict.
        if (this instanceof Operation operation) {
            operation.compute();
        } else if (this instanceof Drawing drawing) {
            drawing.compute();
        } else if (this instanceof Rounding rounding) {
            rounding.compute();
        } else if (this instanceof Raising raising) {
            raising.compute();
        } else {
            compute();
        }
        computedAt = clock.time();
    }

    /** The unit of the number in the register. */
    public final Unit unit() {
        return unit;
    }

    public final Value value() {
        update();
        if (boxedAt != computedAt) {
            boxed = new Quantity(toNum(), unit);
            boxedAt = computedAt;
        }
        return boxed;
    }

    protected void compute() {
        interpret();
    }

    protected final void interpret() {
        hold(interpreted.get());
    }

    protected final void hold(Value value) {
        if (value instanceof Quantity quantity && set(quantity.magnitude())) {
            setUnit(quantity.unit());
        } else if (value instanceof Failed) {
            throw undecided();
        } else {
            clear();
            if (check != null) {
                check.accept(value);
            }
        }
        boxed = value;
        boxedAt = clock.time();
    }

    /** Takes the result of another step. */
    protected final void pass(Step other) {
        other.update();
        if (set(other)) {
            setUnit(other.unit);
        } else {
            hold(other.boxed);
        }
    }

    final void setUnit(Unit other) {
        // Storing a reference costs more than comparing one.
        if (unit != other) {
            unit = other;
        }
    }

    final boolean truth() {
        update();
        return (holdsNumber() && unit.isProportional()) ? !isZero() : Coercion.truth(value());
    }
}
