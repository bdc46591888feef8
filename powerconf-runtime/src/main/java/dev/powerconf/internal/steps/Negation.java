package dev.powerconf.internal.steps;

import dev.powerconf.internal.values.Value;
import java.util.function.Supplier;

/** The minus sign before a value. */
public final class Negation extends Step {
    private final Step operand;

    public Negation(Step operand, Supplier<Value> interpreted) {
        super(operand.clock(), interpreted, operand);
        this.operand = operand;
    }

    @Override
    protected void compute() {
        if (setNegative(operand)) {
            setUnit(operand.unit());
        } else {
            interpret();
        }
    }
}
