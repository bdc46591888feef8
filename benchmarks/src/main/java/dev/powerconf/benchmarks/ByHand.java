package dev.powerconf.benchmarks;

import java.util.List;

/** The workload as a programmer would write it without any library: the floor for all others. */
final class ByHand {
    private static final double[] WAVELENGTHS = {
        400e-9, 450e-9, 500e-9, 532e-9, 600e-9, 650e-9, 700e-9, 808e-9, 980e-9, 1064e-9
    };
    private static final double[] POWERS = {1e-3, 2e-3, 5e-3, 1e-2, 2e-2, 5e-2, 0.1, 0.2, 0.5, 1};
    private static final double[] RADII = {1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 1e-2};
    private static final double[] DURATIONS = {1e-6, 1e-5, 1e-4, 1e-3, 5e-3, 1e-2, 5e-2, 0.1, 1, 10};
    private static final double[] ABSORPTIONS = {1e3, 2e3, 5e3, 1e4, 2e4, 3e4, 5e4, 8e4, 1e5, 1.5e5};
    private static final double[] RESOLUTIONS = {1e-7, 2e-7, 2.5e-7, 5e-7, 1e-6, 2e-6, 2.5e-6, 4e-6, 5e-6, 1e-5};

    private ByHand() {}

    static Workload instance(int i) {
        // Doubles need a nudge to count cells that fit exactly.
        return of(
                WAVELENGTHS[i / 100_000],
                POWERS[i / 10_000 % 10],
                RADII[i / 1000 % 10],
                DURATIONS[i / 100 % 10],
                ABSORPTIONS[i / 10 % 10],
                RESOLUTIONS[i % 10],
                1e-6);
    }

    static Workload of(
            double wavelength,
            double power,
            double radius,
            double duration,
            double absorption,
            double res,
            double nudge) {
        double area = Math.PI * radius * radius;
        double exposure = power / area * duration;
        double diffusivity = 0.6 / 1000 / 4180;
        double step = res * res / (4 * diffusivity);
        double photon = 6.62607015e-34 * 299792458 / wavelength;
        return new Workload(
                new Workload.Laser(wavelength, power, radius, duration, area, power / area, power * duration, exposure),
                new Workload.Tissue(
                        0.6,
                        1000,
                        4180,
                        diffusivity,
                        310.15,
                        List.of(
                                new Workload.Layer(1e-5, absorption, 0),
                                new Workload.Layer(1e-4, 5300, 1e-5),
                                new Workload.Layer(8.9e-4, 400, 1.1e-4))),
                new Workload.Grid(res, range(4 * radius, res, nudge), range(1e-3, res, nudge)),
                new Workload.Time(
                        step, 2 * duration, (long) Math.ceil(2 * duration / step), exposure * absorption / 1000 / 4180),
                new Workload.Dose(6.62607015e-34, 299792458, photon, exposure * absorption * res * res * res / photon));
    }

    private static Workload.Range range(double max, double res, double nudge) {
        return new Workload.Range(0, max, (int) (max / res + nudge) + 1);
    }
}
