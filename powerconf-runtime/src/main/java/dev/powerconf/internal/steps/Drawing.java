package dev.powerconf.internal.steps;

import dev.powerconf.internal.sampling.Distribution;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sampled value. Its distribution is made again only when an argument may have changed. */
public final class Drawing extends Step {
    private final Clock ofArguments;
    private final Supplier<Distribution> maker;
    private final DoubleSupplier coordinate;
    private @Nullable Distribution distribution;
    private long madeAt;

    public Drawing(Clock clock, Clock ofArguments, Supplier<Distribution> maker, DoubleSupplier coordinate) {
        super(clock);
        this.ofArguments = ofArguments;
        this.maker = maker;
        this.coordinate = coordinate;
    }

    @Override
    protected void compute() {
        if (distribution == null || madeAt != ofArguments.time()) {
            distribution = maker.get();
            madeAt = ofArguments.time();
        }
        double u = coordinate.getAsDouble();
        if (distribution instanceof Distribution.Real real
                && set(real.quantiles().at(u))) {
            setUnit(real.unit());
        } else {
            hold(distribution.at(u));
        }
    }
}
