package dev.powerconf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Times whole processes. The contenders take turns, so that a busy moment slows them alike. */
final class Processes {
    private static final int ROUNDS = 21;
    private static final String RESOURCES = "benchmarks/src/main/resources/";

    private Processes() {}

    /** A command with only the jars that its library needs. */
    private static List<String> java(Class<?> program, String jars, String... rest) {
        String path = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> new File(entry).getName().matches("(benchmarks|" + jars + ").*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", path, program.getName()));
        command.addAll(List.of(rest));
        return command;
    }

    private static List<String> withPowerconf(Class<?> program, String... rest) {
        return java(
                program,
                "powerconf|jspecify|snakeyaml|jackson-core|jgrapht|jheaps|apfloat|unit-api|indriya|uom-lib|jakarta",
                rest);
    }

    /** The median milliseconds of each. */
    static Map<String, Double> coldStarts() throws IOException, InterruptedException {
        Map<String, List<String>> commands = Map.of(
                "empty", java(Programs.Empty.class, "none"),
                "powerconf", withPowerconf(Programs.WithPowerconf.class, RESOURCES + "small.yml"),
                "jackson", java(Programs.WithJackson.class, "jackson|snakeyaml", RESOURCES + "small-plain.yml"),
                "command", List.of("bin/powerconf", "print-instances", RESOURCES + "small.yml"),
                "options", List.of("bin/powerconf", "print-instances", RESOURCES + "small.yml", "--index", "0"));
        if (!output(Objects.requireNonNull(commands.get("powerconf")))
                .equals(output(Objects.requireNonNull(commands.get("jackson"))))) {
            throw new IllegalStateException("Jackson and powerconf bound different records");
        }
        Map<String, List<Double>> times = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                long start = System.nanoTime();
                output(command.getValue());
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add((System.nanoTime() - start) / 1e6);
            }
        }
        return times.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        each -> each.getValue().stream().sorted().toList().get(ROUNDS / 2)));
    }

    /** The seconds that ten million records take in a small heap. */
    static double tenMillion() throws IOException, InterruptedException {
        List<String> command = withPowerconf(Programs.TenMillion.class);
        command.add(1, "-Xmx64m");
        long start = System.nanoTime();
        String count = output(command).strip();
        if (!count.equals("10000000")) {
            throw new IllegalStateException("expected ten million records, got " + count);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + output);
        }
        return output;
    }
}
