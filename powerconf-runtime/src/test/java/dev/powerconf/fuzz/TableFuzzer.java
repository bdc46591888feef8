package dev.powerconf.fuzz;

import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A target for {@code scripts/fuzz}: any table gives a tree or a {@link ConfigException}. */
public final class TableFuzzer {
    /** Low limits keep each run short. */
    private static final Loader LOADER = Powerconf.loader()
            .onWarning(warning -> {})
            .limit(Limit.NODES, 20_000)
            .limit(Limit.STEPS, 20_000)
            .limit(Limit.TEXT_LENGTH, 20_000)
            .limit(Limit.NUMBER_DIGITS, 2_000);

    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Path table = Files.write(Path.of(input.length % 2 == 0 ? "table.csv" : "table.dat"), input);
        try {
            LOADER.loadText("t: {'@include': " + table + "}").get(0).tree().toYaml();
        } catch (ConfigException refused) {
            for (Problem problem : refused.problems()) {
                if (problem.message().matches("this is (nested )?past the limit of the JVM.*")) {
                    throw new AssertionError("no limit of ours stopped this", refused);
                }
            }
        }
    }
}
