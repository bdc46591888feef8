package dev.powerconf.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    private static Points points(Design.Method method, long samples, long seed, int dimensions) {
        return new Design(method, samples, seed, true, dimensions).points();
    }

    private static double[] point(Points points, long index, int... dimensions) {
        return Arrays.stream(dimensions)
                .mapToDouble(d -> points.coordinate(index, d))
                .toArray();
    }

    @Test
    void thePlainSequenceIsJoeAndKuosInSciPysOrder() {
        Points plain = new Design(Design.Method.SOBOL, 1024, 0, false, 40).points();

        assertThat(IntStream.range(0, 8).mapToObj(i -> point(plain, i, 0, 1, 2)).toArray(double[][]::new))
                .isDeepEqualTo(new double[][] {
                    {0, 0, 0}, {0.5, 0.5, 0.5}, {0.75, 0.25, 0.25}, {0.25, 0.75, 0.75},
                    {0.375, 0.375, 0.625}, {0.875, 0.875, 0.125}, {0.625, 0.125, 0.875}, {0.125, 0.625, 0.375}
                });
        assertThat(point(plain, 1000, 0, 1, 9, 24, 39))
                .containsExactly(0.2197265625, 0.0966796875, 0.0693359375, 0.5830078125, 0.4794921875);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -7})
    void scramblingKeepsOnePointInEachBoxOfTheNet(long seed) {
        Points sobol = points(Design.Method.SOBOL, 1024, seed, 2);
        for (int columns = 1; columns <= 1024; columns *= 2) {
            Set<Integer> boxes = new HashSet<>();
            for (int i = 0; i < 1024; i++) {
                int rows = 1024 / columns;
                boxes.add((int) (sobol.coordinate(i, 0) * columns) * rows + (int) (sobol.coordinate(i, 1) * rows));
            }
            assertThat(boxes).hasSize(1024);
        }
    }

    /** Owen's scrambling has an error like n^-1.5 on a smooth function, where a mere shift has n^-1. */
    @Test
    void theErrorOfASmoothIntegralFallsAsOwensDoes() {
        assertThat(error(256) / error(4096)).isBetween(30.0, 90.0);
    }

    private static double error(int samples) {
        return Math.sqrt(LongStream.range(0, 100)
                .mapToObj(seed -> points(Design.Method.SOBOL, samples, seed, 2))
                .mapToDouble(sobol -> IntStream.range(0, samples)
                        .mapToDouble(i -> sobol.coordinate(i, 0) * Math.exp(sobol.coordinate(i, 1)))
                        .average()
                        .orElseThrow())
                .map(mean -> Math.pow(mean - (Math.E - 1) / 2, 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100, 4097})
    void aLatinHypercubeFillsEachBinOnce(int samples) {
        Points cube = points(Design.Method.LHS, samples, 5, 3);
        for (int dimension : new int[] {0, 1, 2}) {
            assertThat(IntStream.range(0, samples)
                            .map(i -> (int) (cube.coordinate(i, dimension) * samples))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, samples).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(Design.Method.class)
    void coordinatesAreUniformAndUnrelated(Design.Method method) {
        Points points = points(method, 1 << 14, 2, 4);
        double[] means = new double[3];
        for (int i = 0; i < 1 << 14; i++) {
            double[] u = point(points, i, 0, 1, 3);
            means[0] += u[0] / (1 << 14);
            means[1] += u[1] * u[2] / (1 << 14);
            means[2] += u[0] * u[0] * u[1] / (1 << 14);
        }
        assertThat(means).containsExactly(new double[] {0.5, 0.25, 1.0 / 6}, within(0.008));
    }

    @ParameterizedTest
    @EnumSource(names = "LHS", mode = EnumSource.Mode.EXCLUDE)
    void moreSamplesKeepTheEarlierPoints(Design.Method method) {
        Points few = points(method, 64, 9, 3);
        Points many = points(method, Design.MOST_SAMPLES, 9, 3);
        for (int i = 0; i < 64; i++) {
            assertThat(point(many, i, 0, 1, 2)).containsExactly(point(few, i, 0, 1, 2));
        }
    }

    @Test
    void aSaltelliDesignGoesFromAToBOneCoordinateAtATime() {
        Points design = points(Design.Method.SALTELLI, 8, 1, 2);
        double[] pair = point(points(Design.Method.SOBOL, 8, 1, 4), 5, 0, 1, 2, 3);

        assertThat(IntStream.range(20, 24).mapToObj(i -> point(design, i, 0, 1)).toArray(double[][]::new))
                .isDeepEqualTo(
                        new double[][] {{pair[0], pair[1]}, {pair[2], pair[1]}, {pair[0], pair[3]}, {pair[2], pair[3]}
                        });
    }
}
