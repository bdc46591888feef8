package dev.powerconf.internal.steps;

import dev.powerconf.internal.sampling.Distribution;
import dev.powerconf.internal.sampling.Quantiles;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A sampled value. Its distribution is made again only when an argument may have changed. While the points come in
 * order it draws ahead, since a processor overlaps the draws of one loop.
 */
public final class Drawing extends Step {
    private static final int MOST_AHEAD = 64;

    private final Clock ofArguments;
    private final Supplier<Distribution> maker;
    private final Coordinates coordinates;
    private @Nullable Distribution distribution;
    private long madeAt;

    /** The values for {@code held} points, from {@code first} on. */
    private final double[] drawn = new double[MOST_AHEAD];

    private long first;
    private int held;

    public Drawing(Clock clock, Clock ofArguments, Supplier<Distribution> maker, Coordinates coordinates) {
        super(clock);
        this.ofArguments = ofArguments;
        this.maker = maker;
        this.coordinates = coordinates;
    }

    @Override
    protected void compute() {
        if (distribution == null || madeAt != ofArguments.time()) {
            distribution = maker.get();
            madeAt = ofArguments.time();
            held = 0;
        }
        long point = coordinates.point();
        if (distribution instanceof Distribution.Real real && set(draw(point, real.quantiles()))) {
            setUnit(real.unit());
        } else {
            hold(distribution.at(coordinates.at(point)));
        }
    }

    private double draw(long point, Quantiles quantiles) {
        if (point < first || point >= first + held) {
            drawFrom(point, quantiles);
        }
        return drawn[(int) (point - first)];
    }

    /** Doubling wastes few draws where a filter or a shard skips points. */
    private void drawFrom(long point, Quantiles quantiles) {
        int wanted = held > 0 && point == first + held ? Math.min(2 * held, MOST_AHEAD) : 1;
        int count = (int) Math.min(wanted, coordinates.count() - point);
        held = 0;
        for (int i = 0; i < count; i++) {
            drawn[i] = coordinates.at(point + i);
        }
        for (int i = 0; i < count; i++) {
            drawn[i] = quantiles.at(drawn[i]);
        }
        first = point;
        held = count;
    }
}
