package dev.powerconf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Times a million trivial solves that are stored, and then reused, beside 1.1.0 and a plain loop that writes the same
 * lines. Each contender has a JVM of its own with 256 MB, and they take turns.
 */
final class Experiments {
    private static final int ROUNDS = 7;

    private final Map<String, Figure> times = new HashMap<>();

    private Experiments() {}

    static Experiments measure() throws IOException, InterruptedException {
        Experiments experiments = new Experiments();
        for (int round = 0; round < ROUNDS; round++) {
            Path folder = Files.createTempDirectory("powerconf-experiments");
            try {
                experiments.round(folder, round == 0);
            } finally {
                LocalRuns.delete(folder);
            }
        }
        return experiments;
    }

    void print() {
        row("Solve and store a million instances", "store", "Jackson, flushing each line", "flushing");
        row("The same", "store", "Jackson, buffered", "buffered");
        row("The same", "store", "1.1.0", "earlier store");
        row("Find them again, and read each output", "reuse", "Jackson, flushing each line", "flushing");
        row("The same", "reuse", "Jackson, buffered", "buffered");
        row("The same", "reuse", "1.1.0", "earlier reuse");
        row("A loop of 500 runs of one instance", "steps", "1.1.0", "earlier steps");
    }

    private void round(Path folder, boolean checksAgreement) throws IOException, InterruptedException {
        for (String task : List.of("store", "reuse", "steps")) {
            String suffix = task.equals("steps") ? "-steps" : "";
            time(task, folder.resolve("ours" + suffix), "");
            times.computeIfAbsent("earlier " + task, first -> new Figure("ms"))
                    .add(run(Checkout.RELEASE, task, folder.resolve("earlier" + suffix), ""));
        }
        String code;
        try (Stream<Path> notes = Files.list(folder.resolve("ours/.powerconf/Peak/code"))) {
            code = notes.toList().get(0).getFileName().toString().replace(".json", "");
        }
        time("flushing", folder.resolve("flushing"), code);
        time("buffered", folder.resolve("buffered"), code);
        if (checksAgreement) {
            // The loop's lines are the same if an experiment takes every one of them for its own.
            run(Checkout.CURRENT, "reuse", folder.resolve("buffered"), "");
        }
    }

    private void time(String contender, Path folder, String code) throws IOException, InterruptedException {
        times.computeIfAbsent(contender, first -> new Figure("ms")).add(run(Checkout.CURRENT, contender, folder, code));
    }

    /** Returns the milliseconds. */
    private static double run(Checkout library, String contender, Path folder, String code)
            throws IOException, InterruptedException {
        String jars = Files.readString(library.root().resolve("benchmarks/target/classpath.txt"));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        "benchmarks/target/classes" + File.pathSeparator + jars,
                        MillionSolves.class.getName(),
                        contender,
                        folder.toString(),
                        code)
                .inheritIO()
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(contender + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private void row(String title, String ours, String peerName, String peer) {
        System.out.println(Objects.requireNonNull(times.get(ours))
                .beside(title, peerName, Objects.requireNonNull(times.get(peer)), false));
    }
}
