package dev.powerconf.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs every comparison, or with {@code local-runs} that one, and prints one table. Progress goes to standard error.
 */
public final class Report {
    private static final String HEADING = "| Measure | powerconf | Peer | Ratio |\n| --- | --- | --- | --- |";

    private final Map<String, Double> figures = new HashMap<>();

    private Report() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        if (List.of(arguments).equals(List.of("local-runs"))) {
            LocalRuns runs = LocalRuns.measure();
            System.out.println(HEADING);
            runs.print();
            return;
        }
        Agreement.check(1);
        new UnitsBenchmark().requireAgreement();
        Report report = new Report();
        // Contenders take turns, and the fastest iteration counts: on a shared host, neighbours only ever add time.
        for (int round = 0; round < 2; round++) {
            report.measureWarm(SweepBenchmark.class, 5);
        }
        report.measureWarm(UnitsBenchmark.class, 3);
        Processes.coldStarts().forEach((name, time) -> report.figures.put("cold " + name, time));
        report.print(Processes.tenMillion(), LocalRuns.measure());
    }

    private void measureWarm(Class<?> benchmarks, int iterations) throws RunnerException {
        var options = new OptionsBuilder()
                .include(benchmarks.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .shouldFailOnError(true)
                .warmupIterations(iterations)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.seconds(1))
                // The common pool's one thread and the caller make two.
                .jvmArgs("-Xms1g", "-Xmx1g", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=1")
                .build();
        for (RunResult result :
                new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL)).run()) {
            figures.merge(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getMin(),
                    Math::min);
        }
    }

    private void print(double tenMillionSeconds, LocalRuns localRuns) {
        System.out.println(HEADING);
        for (String workload : List.of("laser", "coupled")) {
            String title = "Evaluate and bind one instance of `" + workload + ".yml`";
            row(title, workload, "Jackson, binding only", "jackson", false);
            row("The same", workload, "Pkl", "pkl", true);
            row("The same", workload, "Hand-written loop", "byHand", false);
            row("The same, on two threads", workload + "OnTwoThreads", "One thread", workload, true);
        }
        row("Cold JVM to the first record", "cold powerconf", "Jackson YAML, plain numbers", "cold jackson", false);
        row("`print-instances` on a small file", "cold command", "Empty JVM", "cold empty", false);
        row("The same, with an option", "cold options", "Empty JVM", "cold empty", false);
        row("Parse `2.5 km/s`", "parse", "Indriya", "parseWithIndriya", true);
        row("`(a - b)/c` in three units", "arithmetic", "Indriya", "arithmeticWithIndriya", true);
        localRuns.print();
        System.out.printf(
                Locale.ROOT, "| Ten million records streamed in `-Xmx64m` | %.1f s | | |%n", tenMillionSeconds);
        System.out.printf(
                Locale.ROOT,
                "%n%s %s, %d cores%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                Runtime.getRuntime().availableProcessors());
    }

    private void row(String title, String ours, String peerName, String peer, boolean asSpeedUp) {
        double our = Objects.requireNonNull(figures.get(ours));
        double their = Objects.requireNonNull(figures.get(peer));
        String unit = ours.startsWith("cold") ? "ms" : "ns";
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.0f %s | %s: %,.0f %s | %.2f× %s |%n",
                title,
                our,
                unit,
                peerName,
                their,
                unit,
                asSpeedUp ? their / our : our / their,
                asSpeedUp ? "faster" : "the time");
    }
}
