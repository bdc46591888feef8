package dev.powerconf.benchmarks;

import dev.powerconf.internal.sampling.Design;
import dev.powerconf.internal.sampling.Points;
import org.hipparchus.special.Erf;

/** {@code sampled.yml} without a config library. It has the same points, and takes their quantiles itself. */
final class DrawnByHand {
    static final int INSTANCES = 1 << 20;

    /** What a normal distribution has more than six standard deviations below its mean. */
    private static final double CUT_OFF = Erf.erfc(6 / Math.sqrt(2)) / 2;

    private static final double POWERS = StrictMath.log(1e3);
    private static final double DURATIONS = StrictMath.log(1e7);

    private final Points points = new Design(Design.Method.SOBOL, INSTANCES, 1, true, 6).points();

    Workload instance(int i) {
        double below = CUT_OFF + points.coordinate(i, 4) * (1 - CUT_OFF);
        return ByHand.of(
                400e-9 + points.coordinate(i, 0) * 664e-9,
                1e-3 * StrictMath.exp(points.coordinate(i, 1) * POWERS),
                1e-5 + points.coordinate(i, 2) * 999e-5,
                1e-6 * StrictMath.exp(points.coordinate(i, 3) * DURATIONS),
                3e4 + 5e3 * Math.sqrt(2) * Erf.erfInv(2 * below - 1),
                1e-7 + points.coordinate(i, 5) * 99e-7,
                0);
    }
}
