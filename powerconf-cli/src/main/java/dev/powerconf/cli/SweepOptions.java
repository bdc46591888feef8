package dev.powerconf.cli;

import dev.powerconf.Limit;
import dev.powerconf.Loader;
import dev.powerconf.Sweep;
import dev.powerconf.app.internal.console.Terminal;
import dev.powerconf.app.internal.options.CheckOptions;
import dev.powerconf.app.internal.options.InstanceOptions;
import dev.powerconf.run.internal.method.InputTypes;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that loads a file. */
final class SweepOptions extends InstanceOptions {
    @Mixin
    LoaderOptions common = new LoaderOptions();

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Work on N instances at a time (default: one for each core).")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Mixin
    IncludeOptions includes = new IncludeOptions();

    @Override
    protected CheckOptions checks() {
        return common;
    }

    Loader loader(Terminal terminal) {
        return withSettings(includes.applyTo(common.loader(terminal)));
    }

    /** Only a check on one thread keeps to an instances limit that the user has changed. */
    int checkingJobs() {
        return common.limits.containsKey(Limit.INSTANCES.setting()) ? 1 : jobs;
    }

    Sweep load(Path config, Terminal terminal) {
        return load(loader(terminal), config);
    }

    /** Loads it for the input type of a tool that is a Java method; without a tool, for those that a report reads. */
    Sweep loadForMethods(Path config, @Nullable String tool, Terminal terminal) {
        Loader loader = loader(terminal);
        for (Class<?> type : InputTypes.of(loader, config, tool)) {
            loader = loader.forType(type);
        }
        return load(loader, config);
    }

    /** Loads the file, and selects what {@code --index} or {@code --shard} asks for. */
    Sweep load(Loader loader, Path config) {
        if (jobs < 1) {
            throw common.wrongCall("--jobs must be at least 1");
        }
        return select(() -> loader.load(config));
    }
}
