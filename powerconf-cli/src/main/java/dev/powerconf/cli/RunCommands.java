package dev.powerconf.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that run a sweep and report on it. */
final class RunCommands {
    private RunCommands() {}

    static Map<String, Supplier<Object>> table(Terminal terminal) {
        return Map.of("version", () -> new VersionCommand(terminal));
    }
}
