package dev.powerconf.fuzz;

import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A target for {@code scripts/fuzz}: any DIP file gives a tree or a {@link ConfigException}. What follows a line of
 * four hyphens is a second file, for its sources.
 */
public final class DipFuzzer {
    private static final Path FOLDER = folder();
    private static final List<String> SECOND_FILE = List.of("s.dip", "user.dip", "list.txt");

    /** Low limits keep each run short. */
    private static final Loader LOADER = Powerconf.loader()
            .onWarning(warning -> {})
            .root(FOLDER)
            .limit(Limit.NODES, 20_000)
            .limit(Limit.STEPS, 20_000)
            .limit(Limit.TEXT_LENGTH, 20_000)
            .limit(Limit.NUMBER_DIGITS, 2_000);

    private DipFuzzer() {}

    private static Path folder() {
        try {
            return Files.createDirectories(Path.of("dip-files"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String[] texts = new String(input, StandardCharsets.UTF_8).split("\n----\n", 2);
        for (String name : SECOND_FILE) {
            if (texts[0].contains(name)) {
                Files.writeString(FOLDER.resolve(name), texts.length > 1 ? texts[1] : "");
            }
        }
        try {
            LOADER.load(Files.writeString(FOLDER.resolve("config.dip"), texts[0]))
                    .get(0)
                    .tree()
                    .toYaml();
        } catch (ConfigException refused) {
            for (Problem problem : refused.problems()) {
                if (problem.message().matches("this is (nested )?past the limit of the JVM.*")) {
                    throw new AssertionError("no limit of ours stopped this", refused);
                }
            }
        }
    }
}
