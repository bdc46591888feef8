package dev.powerconf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Times a million trivial solves that are stored, and then reused, beside a plain loop that writes the same lines. Each
 * contender has a JVM of its own with 256 MB, and they take turns. Progress goes to standard error.
 */
public final class Experiments {
    private static final int ROUNDS = 5;

    private final Map<String, List<Double>> seconds = new HashMap<>();

    private Experiments() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Experiments experiments = new Experiments();
        for (int round = 0; round < ROUNDS; round++) {
            Path folder = Files.createTempDirectory("powerconf-experiments");
            try {
                experiments.round(folder, round == 0);
            } finally {
                LocalRuns.delete(folder);
            }
        }
        System.out.println("| Measure | powerconf | Peer | Ratio |\n| --- | --- | --- | --- |");
        experiments.row("Solve and store a million instances", "store", "Jackson, flushing each line", "flushing");
        experiments.row("The same", "store", "Jackson, buffered", "buffered");
        experiments.row("Find them again, and read each output", "reuse", "Jackson, flushing each line", "flushing");
        experiments.row("The same", "reuse", "Jackson, buffered", "buffered");
    }

    private void round(Path folder, boolean checksAgreement) throws IOException, InterruptedException {
        time("store", folder.resolve("ours"), "");
        time("reuse", folder.resolve("ours"), "");
        String code;
        try (Stream<Path> notes = Files.list(folder.resolve("ours/.powerconf/Peak/code"))) {
            code = notes.toList().get(0).getFileName().toString().replace(".json", "");
        }
        time("flushing", folder.resolve("flushing"), code);
        time("buffered", folder.resolve("buffered"), code);
        if (checksAgreement) {
            // The loop's lines are the same if an experiment takes every one of them for its own.
            run("reuse", folder.resolve("buffered"), "");
        }
    }

    private void time(String contender, Path folder, String code) throws IOException, InterruptedException {
        double taken = run(contender, folder, code);
        System.err.printf(Locale.ROOT, "%s: %.2f s%n", contender, taken);
        seconds.computeIfAbsent(contender, first -> new ArrayList<>()).add(taken);
    }

    private static double run(String contender, Path folder, String code) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MillionSolves.class.getName(),
                        contender,
                        folder.toString(),
                        code)
                .inheritIO()
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(contender + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private List<Double> sorted(String contender) {
        return Objects.requireNonNull(seconds.get(contender)).stream().sorted().toList();
    }

    private String spread(String contender) {
        List<Double> all = sorted(contender);
        return String.format(
                Locale.ROOT, "%.1f s (%.1f to %.1f)", all.get(ROUNDS / 2), all.get(0), all.get(ROUNDS - 1));
    }

    private void row(String title, String ours, String peerTitle, String peer) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s: %s | %.2f× the time |%n",
                title,
                spread(ours),
                peerTitle,
                spread(peer),
                sorted(ours).get(ROUNDS / 2) / sorted(peer).get(ROUNDS / 2));
    }
}
