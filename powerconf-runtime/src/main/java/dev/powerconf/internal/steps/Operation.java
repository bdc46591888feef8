package dev.powerconf.internal.steps;

import dev.powerconf.internal.numbers.Multiplier;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sum, a difference, a product or a quotient. */
public final class Operation extends Step {
    private final Operator operator;
    private final Step left;
    private final Step right;
    private UnitRule rule = UnitRule.UNKNOWN;

    private Operation(Operator operator, Step left, Step right, Supplier<Value> interpreted) {
        super(left.clock().orFaster(right.clock()), interpreted, left, right);
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    /** The step for any operator. */
    public static Step of(Operator operator, Step left, Step right, Supplier<Value> interpreted) {
        return switch (operator) {
            case POWER -> new Raising(left, right, interpreted);
            case FLOOR_DIVIDE, MODULO -> new Step(left.clock().orFaster(right.clock()), interpreted);
            default -> new Operation(operator, left, right, interpreted);
        };
    }

    @Override
    protected void compute() {
        Step a = left;
        Step b = right;
        if (rule.left() != a.unit() || rule.right() != b.unit()) {
            learnUnits();
        }
        Unit result = rule.result();
        if (result != null && apply(a, b, rule.multiplier())) {
            setUnit(result);
        } else {
            interpret();
        }
    }

    private void learnUnits() {
        rule = left.holdsNumber() && right.holdsNumber()
                ? UnitRule.of(operator, left.unit(), right.unit())
                : UnitRule.UNKNOWN;
    }

    private boolean apply(Step a, Step b, @Nullable Multiplier multiplier) {
        if (operator == Operator.MULTIPLY || operator == Operator.DIVIDE) {
            return (operator == Operator.MULTIPLY ? setProduct(a, b) : setQuotient(a, b))
                    && (multiplier == null || setScaled(this, multiplier));
        }
        return (multiplier == null || setScaled(b, multiplier))
                && setSum(a, multiplier == null ? b : this, operator == Operator.SUBTRACT);
    }
}
