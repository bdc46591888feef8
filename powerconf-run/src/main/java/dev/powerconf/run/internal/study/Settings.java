package dev.powerconf.run.internal.study;

import dev.powerconf.Problem;
import dev.powerconf.export.Progress;
import dev.powerconf.run.Runner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Runner} has been told. Only a copy that no runner holds yet is ever changed. */
public final class Settings {
    public Path folder = Path.of("");
    public boolean resume;
    public int jobs = Runtime.getRuntime().availableProcessors();

    public @Nullable Duration timeout;
    /** 0 where there is no limit. */
    public int throttle;

    public int perTask = 1;
    public List<Path> inputs = List.of();
    public Progress progress = (done, total) -> {};
    public Consumer<Problem> warnings = System.err::println;

    public Settings copy() {
        Settings copy = new Settings();
        copy.folder = folder;
        copy.resume = resume;
        copy.jobs = jobs;
        copy.timeout = timeout;
        copy.throttle = throttle;
        copy.perTask = perTask;
        copy.inputs = inputs;
        copy.progress = progress;
        copy.warnings = warnings;
        return copy;
    }
}
