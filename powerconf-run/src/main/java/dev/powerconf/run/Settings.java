package dev.powerconf.run;

import dev.powerconf.Problem;
import dev.powerconf.export.Progress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Runner} has been told. Only a copy that no runner holds yet is ever changed. */
final class Settings {
    Path folder = Path.of("");
    boolean resume;
    int jobs = Runtime.getRuntime().availableProcessors();

    @Nullable
    Duration timeout;
    /** 0 where there is no limit. */
    int throttle;

    int perTask = 1;
    List<Path> inputs = List.of();
    Progress progress = (done, total) -> {};
    Consumer<Problem> warnings = System.err::println;

    Settings copy() {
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
