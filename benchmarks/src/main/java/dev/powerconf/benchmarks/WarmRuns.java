package dev.powerconf.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times benchmarks with JMH. Each round is one fork of every contender, so that a busy minute slows them alike. */
final class WarmRuns {
    private static final int ROUNDS = 3;

    /** The common pool's one thread and the caller make two. */
    private static final String OPTIONS = "-Xms1g -Xmx1g -Djava.util.concurrent.ForkJoinPool.common.parallelism=1";

    private WarmRuns() {}

    /** By the name of the method. The release runs each workload straight after this tree, as {@code release NAME}. */
    static Map<String, Figure> binding() throws IOException, InterruptedException {
        Map<String, Figure> figures = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String workload : Workload.NAMES) {
                fork(Checkout.CURRENT, "SweepBenchmark." + workload + "$", 5, 5, "", figures);
                fork(Checkout.RELEASE, "SweepBenchmark." + workload + "$", 5, 5, "release ", figures);
            }
            fork(Checkout.CURRENT, "SweepBenchmark.(jackson|pkl|byHand|drawnByHand)$", 5, 5, "", figures);
            fork(Checkout.CURRENT, "UnitsBenchmark", 2, 2, "", figures);
        }
        return figures;
    }

    /** Until the JIT compiler rests, it has a core to itself beside one thread, and takes time from two. */
    static Map<String, Figure> threads() throws IOException, InterruptedException {
        Map<String, Figure> figures = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            fork(Checkout.CURRENT, "SweepBenchmark.(laser|coupled|sampled|byHand)(OnTwoThreads)?$", 20, 5, "", figures);
        }
        return figures;
    }

    private static void fork(
            Checkout of, String names, int warmUps, int iterations, String prefix, Map<String, Figure> figures)
            throws IOException, InterruptedException {
        Path results = Files.createTempFile("jmh", ".json");
        try {
            List<String> command =
                    of.java("", "org.openjdk.jmh.Main", names, "-jvmArgs", OPTIONS, "-rff", results.toString());
            command.addAll(
                    List.of(("-rf json -bm avgt -tu ns -f 1 -foe true -w 1s -r 1s -wi " + warmUps + " -i " + iterations)
                            .split(" ", -1)));
            System.err.print(Processes.output(command));
            for (JsonNode result : new ObjectMapper().readTree(results.toFile())) {
                String name = prefix + result.get("benchmark").asText().replaceFirst(".*\\.", "");
                for (JsonNode iteration : result.at("/primaryMetric/rawData/0")) {
                    figures.computeIfAbsent(name, first -> new Figure("ns")).add(iteration.asDouble());
                }
            }
        } finally {
            Files.delete(results);
        }
    }
}
