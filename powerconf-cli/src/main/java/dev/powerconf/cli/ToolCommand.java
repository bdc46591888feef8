package dev.powerconf.cli;

import dev.powerconf.run.Run;
import dev.powerconf.run.Runner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command whose arguments are a tool and a file. */
abstract class ToolCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(index = "0", paramLabel = "TOOL", description = "A key under /powerconf-run.")
    String tool = "";

    @Parameters(index = "1", paramLabel = "CONFIG", description = "A YAML or JSON file.")
    Path config = Path.of("");

    @Mixin
    SweepOptions options = new SweepOptions();

    ToolCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    final Runner runner() {
        return Runner.of(options.loadForMethods(config, tool, terminal), tool);
    }

    static String counts(List<Run> runs) {
        return Arrays.stream(Run.State.values())
                .map(state -> runs.stream().filter(run -> run.state() == state).count() + " "
                        + state.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }

    static String describe(Run run) {
        boolean logged = run.state() != Run.State.PENDING && Files.exists(run.log());
        return run + (logged ? "\n  log: " + relative(run.log()) : "");
    }

    static Path relative(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return file.startsWith(here) ? here.relativize(file) : file;
    }
}
