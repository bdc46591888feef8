package dev.powerconf.internal.steps;

import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A power. The usual case is an int as the exponent. */
final class Raising extends Step {
    private final Step base;
    private final Step exponent;

    /** The last unit and exponent, and the unit that they gave. */
    private @Nullable Unit from;

    private long times;
    private Unit raised = Unit.NONE;

    Raising(Step base, Step exponent, Supplier<Value> interpreted) {
        super(base.clock().orFaster(exponent.clock()), interpreted, base, exponent);
        this.base = base;
        this.exponent = exponent;
    }

    @Override
    protected void compute() {
        boolean usual = base.holdsNumber() && exponent.isInt() && exponent.unit() == Unit.NONE;
        if (usual && base.unit() == from && exponent.toLong() == times && setPower(base, times)) {
            setUnit(raised);
            return;
        }
        interpret();
        if (usual && holdsNumber() && base.unit().isProportional() && exponent.toLong() != 1) {
            from = base.unit();
            times = exponent.toLong();
            raised = unit();
        }
    }
}
