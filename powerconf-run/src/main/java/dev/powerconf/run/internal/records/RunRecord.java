package dev.powerconf.run.internal.records;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.engine.Attempt;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Host;
import dev.powerconf.run.internal.system.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The latest attempt at one job. A launcher writes it as its claim, and from then on whatever runs the job does. The
 * fields are described in {@code docs/running.md}. Immutable.
 */
public record RunRecord(Map<String, @Nullable Object> fields) {
    private static final Long VERSION = 1L;

    /** A record of a new attempt, to be made {@link #queued}, {@link #running} or {@link #failed}. */
    public static RunRecord of(String id, String work, @Nullable String input, String attempt) {
        return new RunRecord(Map.of())
                .with("version", VERSION, "id", id, "work", work, "input", input, "attempt", attempt)
                .with("state", "queued", "reason", "", "host", "", "pid", null, "slurm_task", null, "slurm_job", null)
                .with("exit_status", null, "started", null, "ended", null);
    }

    private RunRecord with(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(fields);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            changed.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return new RunRecord(changed);
    }

    public RunRecord queued(long task) {
        return with("slurm_task", task);
    }

    public RunRecord running(long process) {
        return with("state", "running", "host", Host.NAME, "pid", process, "started", now());
    }

    public RunRecord exited(long status) {
        return (status == 0 ? with("state", "done", "ended", now()) : failed("exit status " + status))
                .with("exit_status", status);
    }

    public RunRecord failed(String reason) {
        return with("state", "failed", "reason", reason, "ended", now());
    }

    private static String now() {
        return Instant.ofEpochSecond(System.currentTimeMillis() / 1000).toString();
    }

    /** Empty where it is null or absent. */
    public String text(String field) {
        return fields.get(field) instanceof String text ? text : "";
    }

    public String id() {
        return text("id");
    }

    public String work() {
        return text("work");
    }

    /** Unique to one start of this job: the name of a local shell, or of a job array. */
    public String attempt() {
        return text("attempt");
    }

    public boolean isDone() {
        return text("state").equals("done");
    }

    public boolean hasEnded() {
        return isDone() || text("state").equals("failed");
    }

    /** As the engine sees it. */
    public Attempt attempt(Store store, boolean isNew) {
        if (hasEnded()) {
            return isDone() ? Attempt.done(isNew) : Attempt.failed(text("reason"), isNew);
        }
        long process = fields.get("pid") instanceof Long pid ? pid : -1;
        return Attempt.held(
                fields.get("slurm_task") instanceof Long task
                        ? new Attempt.SlurmTask(attempt(), task, false)
                        : new Attempt.LocalProcess(text("host"), process, attempt(), store.recordFile(id())),
                text("state").equals("running"));
    }

    /** A record that cannot be read is an error: to guess would lose a run or repeat one. */
    static RunRecord parse(String text, Path file) {
        RunRecord record;
        try {
            record = new RunRecord(Json.read(text));
        } catch (IOException damaged) {
            record = new RunRecord(Map.of());
        }
        Object version = record.fields.get("version");
        if (version != null && !version.equals(VERSION)) {
            throw new Fault("this run record has version " + version + ", and this powerconf reads version " + VERSION
                            + "; use a newer powerconf")
                    .toException(file.toString());
        }
        if (version == null
                || Stream.of(record.id(), record.work(), record.attempt()).anyMatch(String::isEmpty)
                || !List.of("queued", "running", "done", "failed").contains(record.text("state"))) {
            throw new Fault("this run record is damaged; delete it, and its instance counts as pending")
                    .toException(file.toString());
        }
        return record;
    }
}
