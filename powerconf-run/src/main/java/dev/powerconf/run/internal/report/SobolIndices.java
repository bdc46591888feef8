package dev.powerconf.run.internal.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Saltelli's estimator of 2010 for the first order and Jansen's for the total order, with bootstrap intervals. */
final class SobolIndices {
    private static final int RESAMPLES = 1000;

    /** Results that differ by no more steps of a double than this differ by rounding alone. */
    private static final int ROUNDING = 4;

    private final int dimensions;
    private final int samples;

    /** Less their mean and near 1 in size, in the order of the design: A, A with each coordinate from B, then B. */
    private final double[] results;

    private SobolIndices(double[] given, int dimensions) {
        this.dimensions = dimensions;
        this.samples = given.length / (dimensions + 2);
        double[] scaled = Statistics.times(given, Statistics.scale(given));
        double mean = Statistics.mean(scaled);
        this.results = Arrays.stream(scaled).map(result -> result - mean).toArray();
    }

    /** The first orders and then the total orders; none where the results of A and B do not vary. */
    static List<Estimate> of(double[] results, int dimensions, long seed) {
        DoubleSummaryStatistics range = IntStream.range(0, results.length)
                .filter(i -> i % (dimensions + 2) == 0 || i % (dimensions + 2) == dimensions + 1)
                .mapToDouble(i -> results[i])
                .summaryStatistics();
        return range.getMax() - range.getMin() <= ROUNDING * Math.ulp(range.getMax())
                ? List.of()
                : new SobolIndices(results, dimensions).estimates(seed);
    }

    private List<Estimate> estimates(long seed) {
        int[] counts = new int[samples];
        Arrays.fill(counts, 1);
        double[] indices = indices(counts);
        // The algorithm of this generator is part of Java's specification, so the intervals are the same everywhere.
        Random random = new Random(seed);
        double[][] resampled = new double[RESAMPLES][];
        for (int round = 0; round < RESAMPLES; round++) {
            Arrays.fill(counts, 0);
            for (int i = 0; i < samples; i++) {
                counts[random.nextInt(samples)]++;
            }
            resampled[round] = indices(counts);
        }
        return IntStream.range(0, indices.length)
                .mapToObj(index -> new Estimate(indices[index], halfWidth(resampled, index)))
                .toList();
    }

    /** A resample that does not vary has no indices, and is left out. */
    private static double halfWidth(double[][] resampled, int index) {
        double[] sorted = Arrays.stream(resampled)
                .mapToDouble(indices -> indices[index])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return (Statistics.quantile(sorted, 0.975) - Statistics.quantile(sorted, 0.025)) / 2;
    }

    /** The indices where each sample counts so many times. */
    private double[] indices(int[] counts) {
        double[] sums = new double[2 * dimensions];
        double sum = 0;
        double squares = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int sample = 0, at = 0; sample < samples; sample++, at += dimensions + 2) {
            int count = counts[sample];
            if (count == 0) {
                continue;
            }
            double a = results[at];
            double b = results[at + dimensions + 1];
            least = Math.min(least, Math.min(a, b));
            greatest = Math.max(greatest, Math.max(a, b));
            sum += count * (a + b);
            squares += count * (a * a + b * b);
            for (int i = 0; i < dimensions; i++) {
                double change = results[at + 1 + i] - a;
                sums[i] += count * b * change;
                sums[dimensions + i] += count * change * change / 2;
            }
        }
        double mean = sum / (2.0 * samples);
        double variance = least == greatest ? 0 : squares / (2.0 * samples) - mean * mean;
        return Arrays.stream(sums).map(each -> each / samples / variance).toArray();
    }
}
