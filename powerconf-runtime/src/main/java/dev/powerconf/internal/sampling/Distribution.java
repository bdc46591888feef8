package dev.powerconf.internal.sampling;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;

/** Turns a coordinate into a value. Immutable. */
public interface Distribution {
    /** The quantile at a coordinate. */
    Value at(double u);

    /** One whose values are doubles in one unit. */
    record Real(Unit unit, Quantiles quantiles) implements Distribution {
        @Override
        public Value at(double u) {
            double value = quantiles.at(u);
            if (!Double.isFinite(value)) {
                throw new Fault(
                        u == 0
                                ? "the plain Sobol sequence starts at 0, where this distribution has no finite value;"
                                        + " give it a min, or leave out 'scramble: false'"
                                : "the sampled value is too large for a float, which ends near 1.8e308");
            }
            return new Quantity(Num.approximate(value), unit);
        }
    }

    /** Ints from {@code min} on, each as likely. */
    record Whole(long min, long count) implements Distribution {
        @Override
        public Value at(double u) {
            return Quantity.of(number(u));
        }

        public long number(double u) {
            return min + Math.min(count - 1, (long) (u * (double) count));
        }
    }
}
