package dev.powerconf.fuzz;

import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import java.nio.charset.StandardCharsets;

/** A target for {@code scripts/fuzz}: any expression gives a value or a {@link ConfigException}. */
public final class ExpressionFuzzer {
    /** Low limits keep each run short. */
    private static final Loader LOADER = Powerconf.loader()
            .onWarning(warning -> {})
            .limit(Limit.STEPS, 20_000)
            .limit(Limit.LIST_LENGTH, 2_000)
            .limit(Limit.TEXT_LENGTH, 20_000)
            .limit(Limit.NUMBER_DIGITS, 2_000);

    private ExpressionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            LOADER.evaluate(new String(input, StandardCharsets.UTF_8));
        } catch (ConfigException refused) {
            if (refused.problems().get(0).message().matches("this is (nested )?past the limit of the JVM.*")) {
                throw new AssertionError("no limit of ours stopped this", refused);
            }
        }
    }
}
