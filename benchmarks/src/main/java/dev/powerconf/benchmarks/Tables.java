package dev.powerconf.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Times a million rows of three columns that are bound to records, and finds the heap that they need as a sweep. */
final class Tables {
    private static final int ROWS = 1_000_000;
    private static final int ROUNDS = 11;
    private static final List<Integer> HEAPS = List.of(64, 96, 128, 256, 512, 1024);

    private final Map<String, Figure> times;
    private final String sweep;

    private Tables(Map<String, Figure> times, String sweep) {
        this.times = times;
        this.sweep = sweep;
    }

    static Tables measure() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("powerconf-tables");
        try {
            write(folder.resolve("units.csv"), "wavelength [nm],absorption [1/cm],sample");
            Path plain = write(folder.resolve("plain.csv"), "wavelength,absorption,sample");
            Path included = Files.writeString(folder.resolve("included.yml"), "rows: {'@include': units.csv}\n");
            Path swept = Files.writeString(
                    folder.resolve("swept.yml"),
                    "run: {'@batch': {'@include': units.csv}}\nmu: $(2 * ${run/absorption})\n");
            List<String> ours = Checkout.CURRENT.java(
                    Processes.OUR_JARS, MillionRows.WithPowerconf.class.getName(), included.toString());
            List<String> jackson =
                    Checkout.CURRENT.java("jackson", MillionRows.WithJackson.class.getName(), plain.toString());
            Processes.requireSameOutput(ours, jackson);
            return new Tables(
                    Processes.inTurns(ROUNDS, Map.of("powerconf", ours, "jackson", jackson)), inLeastHeap(swept));
        } finally {
            LocalRuns.delete(folder);
        }
    }

    private static Path write(Path file, String header) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (long i = 0; i < ROWS; i++) {
                out.write((400 + i) + "," + BigDecimal.valueOf(i * 8919 % 100_000, 3) + ",s" + i % 50 + "\n");
            }
        }
        return file;
    }

    /** The first of the heaps in which the command checks every row, and its time there. */
    private static String inLeastHeap(Path config) throws IOException, InterruptedException {
        for (int megabytes : HEAPS) {
            ProcessBuilder validate = new ProcessBuilder(Checkout.CURRENT.command(), "validate", config.toString())
                    .redirectErrorStream(true);
            validate.environment().put("POWERCONF_JAVA_OPTS", "-Xmx" + megabytes + "m");
            long start = System.nanoTime();
            Process process = validate.start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() == 0 && said.contains(ROWS + " instances, no errors")) {
                return String.format(Locale.ROOT, "%.1f s in `-Xmx%dm`", (System.nanoTime() - start) / 1e9, megabytes);
            }
        }
        throw new IllegalStateException("validate fails in each of the heaps " + HEAPS);
    }

    void print() {
        System.out.println(Objects.requireNonNull(times.get("powerconf"))
                .beside(
                        "Bind a table of a million rows, with units",
                        "Jackson CSV, plain numbers",
                        Objects.requireNonNull(times.get("jackson")),
                        false));
        System.out.println("| The same table as a sweep, under `validate` | " + sweep + " | | |");
    }
}
