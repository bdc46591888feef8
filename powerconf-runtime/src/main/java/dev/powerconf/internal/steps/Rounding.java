package dev.powerconf.internal.steps;

import dev.powerconf.internal.functions.Library;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.FunctionValue;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.function.Supplier;

/** A function that makes an int of a plain number. */
public final class Rounding extends Step {
    private static final List<String> FUNCTIONS = List.of("math.floor", "math.ceil", "math.trunc", "int");

    private final Step operand;
    private final boolean negativesUpwards;
    private final boolean positivesUpwards;

    public Rounding(FunctionValue function, Step operand, Supplier<Value> interpreted) {
        super(operand.clock(), interpreted, operand);
        this.operand = operand;
        this.negativesUpwards = !function.name().equals("math.floor");
        this.positivesUpwards = function.name().equals("math.ceil");
    }

    /** A user's own function may have the same name. */
    public static boolean isOne(FunctionValue function) {
        return FUNCTIONS.contains(function.name()) && Library.find(function.name()) == function;
    }

    @Override
    protected void compute() {
        if (operand.unit() != Unit.NONE
                || !setWhole(operand, operand.isNegative() ? negativesUpwards : positivesUpwards)) {
            interpret();
        } else {
            setUnit(Unit.NONE);
        }
    }
}
