package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Edits, runs, interrupts and copies a project at random. After each step, every number in its report is the one that a
 * run from nothing gives, or is missing, or is warned of.
 */
@Timeout(600)
class RandomEditsTest {
    private static final int STEPS = 45;
    private static final List<String> TOOLS = List.of("plain", "solve", "method");
    private static final List<String> PARTS = List.of("config", "template", "script", "data", "class", "library");
    private static final String CONFIG = """
            k: {'@batch': [1, 2, 3]}
            a: %d
            table: data.txt
            powerconf-run:
              plain:
                working_directory: plain/${/k}
                template_config_file: in.tpl
                rendered_config_file: in.txt
                depends_on: [data.txt]
                command: ['sh ../../solve.sh in.txt ../../data.txt > r.yml']
              mesh:
                stage: true
                template_config_file: in.tpl
                rendered_config_file: in.txt
                command: [cp in.txt mesh]
                outputs: [mesh]
              solve:
                stage: true
                needs: [mesh]
                depends_on: [solve.sh, data.txt]
                command: [sh solve.sh mesh data.txt > r.yml]
                outputs: [r.yml]
              method: {method: M::solve, classpath: [classes, lib/*]}
            powerconf-report:
              columns:
                - {title: plain, tool: plain, file: r.yml, path: /y}
                - {title: solve, tool: solve, file: r.yml, path: /y}
                - {title: method, tool: method, path: /y}
            """;

    /** Holds each version of the class and of the library. */
    @TempDir
    static Path builds;

    @TempDir
    Path copies;

    /** Each part has a version from 1 to 3, which is one digit of the results that it goes into. */
    private final Map<String, Integer> versions = new HashMap<>();

    private final List<String> history = new ArrayList<>();
    private Folder folder;

    @BeforeAll
    static void build() {
        Project project = new Project(new Folder(builds));
        for (int version = 1; version <= 3; version++) {
            project.compile(
                            "core",
                            "Library",
                            "public class Library { public static int digit() { return " + version + "; } }")
                    .pack("core", version + ".jar")
                    .compile("classes" + version, "M", """
                            public class M {
                                @ConfigNode public record In(int k, int a, Path table) {}
                                @ConfigNode public record Out(double y) {}
                                public static Out solve(In in) throws Exception {
                                    return new Out(Double.parseDouble("" + in.k() + in.a() + %d + Files.readString(in.table()) + Library.digit()));
                                }
                            }""".formatted(version));
        }
    }

    private void edit(String part, int version) {
        versions.put(part, version);
        switch (part) {
            case "template" -> folder.write("in.tpl", "{{k}}{{a}}" + version);
            case "script" -> folder.write("solve.sh", "echo \"y: `cat $1``cat $2`" + version + "\"");
            case "data" -> folder.write("data.txt", Integer.toString(version));
            case "class" ->
                Disk.copy(builds.resolve("classes" + version), folder.root().resolve("classes"));
            case "library" ->
                Disk.copy(builds.resolve(version + ".jar"), folder.root().resolve("lib/library.jar"));
            default -> folder.write("config.yml", config());
        }
    }

    private String config() {
        return CONFIG.formatted(versions.get("config"));
    }

    private void setUp(Path root) {
        folder = new Folder(root);
        Disk.createFolder(root.resolve("lib"));
        PARTS.forEach(part -> edit(part, versions.getOrDefault(part, 1)));
    }

    private double expected(String tool, int k) {
        List<String> parts = tool.equals("method")
                ? List.of("config", "class", "data", "library")
                : List.of("config", "template", "data", "script");
        return Double.parseDouble(
                k + parts.stream().map(part -> versions.get(part).toString()).collect(Collectors.joining()));
    }

    /** Returns the tool if it has been run to its end; else null. */
    private String run(Random random) {
        String tool = TOOLS.get(random.nextInt(TOOLS.size()));
        boolean again = random.nextInt(3) == 0;
        int interruptAfter = random.nextInt(3) == 0 ? random.nextInt(3) : -1;
        history.add("run " + tool + (again ? " again" : "")
                + (interruptAfter < 0 ? "" : ", interrupted after " + interruptAfter));
        Thread caller = Thread.currentThread();
        AtomicBoolean isRunning = new AtomicBoolean(true);
        folder.runner(config(), tool)
                .resume(!again)
                .force(again)
                .jobs(1)
                .onProgress((done, total) -> {
                    if (done == interruptAfter && isRunning.getAndSet(false)) {
                        caller.interrupt();
                    }
                })
                .run();
        return Thread.interrupted() ? null : tool;
    }

    private void check(String finished) {
        folder.warnings().clear();
        Report report = folder.report(config());
        for (String tool : TOOLS) {
            // Only the plain command has a file that it names and does not depend on.
            boolean isWarnedOf = tool.equals("plain")
                    && folder.messages().stream().anyMatch(text -> text.startsWith("solve.sh has changed"));
            double[] numbers = report.numbers(tool);
            for (int k = 1; k <= 3; k++) {
                if (tool.equals(finished)) {
                    assertThat(numbers[k - 1]).as("%s after %s", tool, history).isNotNaN();
                }
                if (!Double.isNaN(numbers[k - 1]) && !isWarnedOf) {
                    assertThat(numbers[k - 1]).as("%s after %s", tool, history).isEqualTo(expected(tool, k));
                }
            }
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("powerconf.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noNumberIsStaleInSilence(long seed) throws IOException {
        Random random = new Random(seed * 7919);
        setUp(copies.resolve("first"));
        for (int step = 0; step < STEPS; step++) {
            int choice = random.nextInt(12);
            String finished = null;
            if (choice < 5) {
                String part = PARTS.get(random.nextInt(PARTS.size()));
                edit(part, 1 + random.nextInt(3));
                history.add(part + " " + versions.get(part));
            } else if (choice < 11) {
                finished = run(random);
            } else {
                history.add("copy");
                Report before = folder.report(config());
                folder = folder.copyTo(copies.resolve("copy" + step));
                assertThat(folder.report(config()).format(Report.Format.TEXT))
                        .as("after %s", history)
                        .isEqualTo(before.format(Report.Format.TEXT));
            }
            check(finished);
        }
        // The expected numbers are those of a run from nothing.
        setUp(copies.resolve("from nothing"));
        for (String tool : TOOLS) {
            folder.runner(config(), tool).run();
            check(tool);
            assertThat(folder.warnings()).isEmpty();
        }
    }
}
