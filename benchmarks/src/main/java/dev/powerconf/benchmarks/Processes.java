package dev.powerconf.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Times whole processes. The contenders take turns, so that a busy moment slows them alike. */
final class Processes {
    private static final String RESOURCES = "benchmarks/src/main/resources/";

    /** Each program gets only the jars that its library needs. */
    static final String OUR_JARS = "powerconf|jspecify|snakeyaml|jackson-core|unit-api|indriya|uom-lib|jakarta";

    private static final String RELEASED_JARS = OUR_JARS + "|jgrapht|jheaps|apfloat|hipparchus|commons-(csv|io|codec)";

    private Processes() {}

    static Map<String, Figure> coldStarts() throws IOException, InterruptedException {
        Checkout ours = Checkout.CURRENT;
        String small = RESOURCES + "small.yml";
        List<String> powerconf = ours.java(OUR_JARS, Programs.WithPowerconf.class.getName(), small);
        List<String> released = Checkout.RELEASE.java(RELEASED_JARS, Programs.WithPowerconf.class.getName(), small);
        List<String> jackson =
                ours.java("jackson|snakeyaml", Programs.WithJackson.class.getName(), RESOURCES + "small-plain.yml");
        requireSameOutput(powerconf, jackson);
        requireSameOutput(powerconf, released);
        return inTurns(
                21,
                Map.of(
                        "cold empty",
                        ours.java("none", Programs.Empty.class.getName()),
                        "cold powerconf",
                        powerconf,
                        "release cold powerconf",
                        released,
                        "cold jackson",
                        jackson,
                        "cold command",
                        List.of(ours.command(), "print-instances", small),
                        "cold options",
                        List.of(ours.command(), "print-instances", small, "--index", "0")));
    }

    /** Two commands on the 100,000 instances that {@code laser.yml} has at one wavelength, now and in the release. */
    static Map<String, Figure> longOutputs() throws IOException, InterruptedException {
        Map<String, List<String>> commands = new HashMap<>();
        for (String name : List.of("list", "print-instances")) {
            Function<Checkout, List<String>> command =
                    of -> List.of(of.command(), name, RESOURCES + "laser.yml", "--set", "/laser/wavelength=532 nm");
            requireSameOutput(command.apply(Checkout.CURRENT), command.apply(Checkout.RELEASE));
            commands.put(name, command.apply(Checkout.CURRENT));
            commands.put("release " + name, command.apply(Checkout.RELEASE));
        }
        return inTurns(5, commands);
    }

    static void requireSameOutput(List<String> one, List<String> other) throws IOException, InterruptedException {
        if (!output(one).equals(output(other))) {
            throw new IllegalStateException(one + " and " + other + " print different things");
        }
    }

    static Map<String, Figure> inTurns(int rounds, Map<String, List<String>> commands)
            throws IOException, InterruptedException {
        Map<String, Figure> figures = new HashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                long start = System.nanoTime();
                Process process = new ProcessBuilder(command.getValue())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                if (process.waitFor() != 0) {
                    throw new IllegalStateException(command.getValue() + " failed");
                }
                figures.computeIfAbsent(command.getKey(), first -> new Figure("ms"))
                        .add((System.nanoTime() - start) / 1e6);
            }
        }
        return figures;
    }

    /** The seconds that ten million records take in a small heap. */
    static double tenMillion() throws IOException, InterruptedException {
        List<String> command = Checkout.CURRENT.java(OUR_JARS, Programs.TenMillion.class.getName());
        command.add(1, "-Xmx64m");
        long start = System.nanoTime();
        String count = output(command).strip();
        if (!count.equals("10000000")) {
            throw new IllegalStateException("expected ten million records, got " + count);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + output);
        }
        return output;
    }
}
