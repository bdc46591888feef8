package dev.powerconf.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Runs every part of the comparison, or those that its arguments name, and prints a table for each. */
public final class Report {
    private static final List<String> PARTS =
            List.of("binding", "threads", "tables", "local-runs", "experiments", "searches", "editor");

    private final Map<String, Figure> figures;

    private Report(Map<String, Figure> figures) {
        this.figures = figures;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
        if (!PARTS.containsAll(parts)) {
            System.err.println("usage: benchmarks/run [" + String.join(" | ", PARTS) + "]...");
            System.exit(2);
        }
        for (String part : parts) {
            Runnable rows = measure(part);
            System.out.println("| Measure | powerconf | Peer | Ratio |\n| --- | --- | --- | --- |");
            rows.run();
            System.out.println();
        }
        System.out.println(System.getProperty("java.vm.name") + " " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " cores");
    }

    /** Gives what prints the part's rows. Progress goes to standard error. */
    private static Runnable measure(String part) throws IOException, InterruptedException {
        return switch (part) {
            case "binding" -> binding();
            case "threads" -> new Report(WarmRuns.threads())::printThreads;
            case "tables" -> Tables.measure()::print;
            case "local-runs" -> LocalRuns.measure()::print;
            case "experiments" -> Experiments.measure()::print;
            case "searches" -> Searches.measure()::print;
            case "editor" -> Keystrokes.measure()::print;
            default -> throw new IllegalArgumentException(part);
        };
    }

    private static Runnable binding() throws IOException, InterruptedException {
        Agreement.check(1);
        new UnitsBenchmark().requireAgreement();
        Map<String, Figure> figures = new HashMap<>(WarmRuns.binding());
        figures.putAll(Processes.coldStarts());
        figures.putAll(Processes.longOutputs());
        double tenMillionSeconds = Processes.tenMillion();
        return () -> new Report(figures).printBinding(tenMillionSeconds);
    }

    private void printBinding(double tenMillionSeconds) {
        for (String workload : Workload.NAMES) {
            boolean drawn = workload.equals("sampled");
            String title = "Evaluate and bind one instance of `" + workload + ".yml`";
            row(title, workload, "Jackson, binding only", "jackson", false);
            row("The same", workload, "Hand-written loop", drawn ? "drawnByHand" : "byHand", false);
            if (!drawn) {
                row("The same", workload, "Pkl", "pkl", true);
            }
            besideTheRelease("The same", workload);
        }
        row("Cold JVM to the first record", "cold powerconf", "Jackson YAML, plain numbers", "cold jackson", false);
        besideTheRelease("The same", "cold powerconf");
        for (String command : List.of("list", "print-instances")) {
            besideTheRelease("`" + command + "`, 100,000 instances", command);
        }
        row("`print-instances` on a small file", "cold command", "Empty JVM", "cold empty", false);
        row("The same, with an option", "cold options", "Empty JVM", "cold empty", false);
        row("Parse `2.5 km/s`", "parse", "Indriya", "parseWithIndriya", true);
        row("`(a - b)/c` in three units", "arithmetic", "Indriya", "arithmeticWithIndriya", true);
        System.out.printf(
                Locale.ROOT, "| Ten million records streamed in `-Xmx64m` | %.1f s | | |%n", tenMillionSeconds);
    }

    private void printThreads() {
        for (String workload : Workload.NAMES) {
            row("`" + workload + ".yml` on two threads", workload + "OnTwoThreads", "One thread", workload, true);
        }
        row("For comparison, the hand-written loop on two threads", "byHandOnTwoThreads", "One thread", "byHand", true);
    }

    private void besideTheRelease(String title, String name) {
        row(title, name, "1.1.0", "release " + name, false);
    }

    private void row(String title, String ours, String peerName, String peer, boolean asSpeedUp) {
        System.out.println(Objects.requireNonNull(figures.get(ours))
                .beside(title, peerName, Objects.requireNonNull(figures.get(peer)), asSpeedUp));
    }
}
