package dev.powerconf.benchmarks;

import dev.powerconf.Sweep;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that every contender gives the same records: whole numbers exactly, and doubles to twelve digits. */
final class Agreement {
    private Agreement() {}

    /** Looks at every {@code stride}th instance, and at a run of Pkl's in each tenth of the sweep. */
    static void check(int stride) throws IOException {
        try (Peers peers = new Peers()) {
            Iterator<Workload> coupled = Workload.load("coupled.yml").shard(0, stride).stream(Workload.class)
                    .iterator();
            Sweep sweep = Workload.load("laser.yml");
            Iterator<Workload> ours =
                    sweep.shard(0, stride).stream(Workload.class).iterator();
            for (int i = 0; i < Workload.INSTANCES; i += stride) {
                Workload expected = ours.next();
                require("the coupled workload", expected, coupled.next());
                require("the hand-written loop", expected, ByHand.instance(i));
                require("Jackson", expected, peers.jackson(peers.readyTree(i)));
            }
            Iterator<Workload> sampled = Workload.load("sampled.yml").shard(0, stride).stream(Workload.class)
                    .iterator();
            DrawnByHand drawn = new DrawnByHand();
            for (int i = 0; i < DrawnByHand.INSTANCES; i += stride) {
                require("the hand-written draws", sampled.next(), drawn.instance(i), 1e-9);
            }
            for (int first = 0; first < Workload.INSTANCES - 100; first += 111_100) {
                List<Workload> theirs = peers.pkl(first, 100);
                for (int i = 0; i < 100; i++) {
                    require("Pkl", sweep.get((long) first + i).as(Workload.class), theirs.get(i));
                }
            }
        }
    }

    static void require(String contender, Workload expected, Workload actual) {
        require(contender, expected, actual, 1e-12);
    }

    /** A normal quantile that is taken by hand loses digits in the tails. */
    private static void require(String contender, Workload expected, Workload actual, double tolerance) {
        double[] want = numbers(expected);
        double[] got = numbers(actual);
        if (want.length != got.length
                || IntStream.range(0, want.length)
                        .anyMatch(i -> !(Math.abs(want[i] - got[i]) <= tolerance * Math.abs(want[i])))) {
            throw new IllegalStateException(contender + " gave " + actual + ", but powerconf " + expected);
        }
    }

    private static double[] numbers(Workload all) {
        Workload.Laser laser = all.laser();
        Workload.Tissue tissue = all.tissue();
        return Stream.of(
                        Stream.of(
                                laser.wavelength(),
                                laser.power(),
                                laser.radius(),
                                laser.duration(),
                                laser.area(),
                                laser.irradiance(),
                                laser.energy(),
                                laser.exposure(),
                                tissue.conductivity(),
                                tissue.density(),
                                tissue.specificHeat(),
                                tissue.diffusivity(),
                                tissue.temperature(),
                                all.grid().res(),
                                all.time().step(),
                                all.time().end(),
                                (double) all.time().steps(),
                                all.time().peakRise(),
                                all.dose().planck(),
                                all.dose().lightSpeed(),
                                all.dose().photon(),
                                all.dose().photons()),
                        tissue.layers().stream()
                                .flatMap(layer -> Stream.of(layer.thickness(), layer.absorption(), layer.position())),
                        Stream.of(all.grid().r(), all.grid().z())
                                .flatMap(range -> Stream.of(range.min(), range.max(), (double) range.n())))
                .flatMap(part -> part)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
