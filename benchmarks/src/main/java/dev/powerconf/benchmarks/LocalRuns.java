package dev.powerconf.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Times what a launcher costs: a thousand jobs that do nothing, two at a time. The contenders take turns. */
final class LocalRuns {
    private static final int ROUNDS = 11;
    private static final int JOBS = 1000;
    private static final List<String> SHELLS = List.of("sh", "bash");
    private static final String EARLIER = "1.1.0";
    private static final String BARE = "true";

    private final Map<String, Figure> times = new LinkedHashMap<>();

    private LocalRuns() {}

    static LocalRuns measure() throws IOException, InterruptedException {
        LocalRuns runs = new LocalRuns();

        Path root = Files.createTempDirectory("powerconf-runs");
        try {
            for (int round = 0; round < ROUNDS; round++) {
                runs.xargs(BARE, root);
                for (String shell : SHELLS) {
                    runs.xargs(shell + " -c true", root);
                    runs.jobs(shell, shell, Checkout.CURRENT, root);
                }
                runs.jobs(EARLIER, "sh", Checkout.RELEASE, root);
            }
        } finally {
            delete(root);
        }
        return runs;
    }

    private void jobs(String name, String shell, Checkout checkout, Path root)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(root, "jobs");
        Files.writeString(
                folder.resolve("c.yml"),
                "k: {'@batch': $(range(" + JOBS + "))}\npowerconf-run: {t: {shell: " + shell
                        + ", command: ['true']}}\n");
        String said = time(name, folder, checkout.command(), "run", "t", "c.yml", "-j", "2");
        if (!said.startsWith(JOBS + " done,")) {
            throw new IllegalStateException("not every job is done: " + said);
        }
    }

    static void delete(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private void xargs(String job, Path folder) throws IOException, InterruptedException {
        time(job, folder, "sh", "-c", "seq " + JOBS + " | xargs -P2 -n1 " + job);
    }

    private String time(String name, Path folder, String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(name + " failed: " + output);
        }
        times.computeIfAbsent(name, first -> new Figure("ms")).add((System.nanoTime() - start) / 1e6);
        return output;
    }

    void print() {
        for (String shell : SHELLS) {
            row("1,000 local jobs of `true` in `" + shell + "`", shell, BARE);
            row("The same", shell, shell + " -c true");
            if (shell.equals("sh")) {
                System.out.println(Objects.requireNonNull(times.get(shell))
                        .beside("The same", EARLIER, Objects.requireNonNull(times.get(EARLIER)), false));
            }
        }
    }

    private void row(String title, String ours, String peer) {
        System.out.println(Objects.requireNonNull(times.get(ours))
                .beside(title, "`xargs -P2 -n1 " + peer + "`", Objects.requireNonNull(times.get(peer)), false));
    }
}
