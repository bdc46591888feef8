package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.engine.StatusReader;
import dev.powerconf.run.internal.engine.Worker;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.scripts.Supervisors;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Claims a job by writing its record, has a {@link Shell} run it, and records its end. */
final class CommandWorker implements Worker {
    private final CommandJobs jobs;
    private final StatusReader reader;
    private volatile @Nullable Shell shell;
    private volatile boolean cancelled;
    private volatile @Nullable RunRecord claim;
    private String call = "";

    CommandWorker(CommandJobs jobs, StatusReader reader) {
        this.jobs = jobs;
        this.reader = reader;
    }

    @Override
    public boolean claim(int job, BooleanSupplier isDue) {
        Shell used = shell;
        if (used != null && !used.canRunAnother()) {
            close();
        }
        return !cancelled && jobs.store.locked(() -> isDue.getAsBoolean() && claim(job));
    }

    private boolean claim(int number) {
        CommandJob job = jobs.job(number);
        jobs.provenance.forgetDigests();
        RunRecord record;
        try {
            Shell used = shell;
            Shell started = used == null ? Shell.start() : used;
            shell = started;
            // A cancel may have missed the new shell.
            if (cancelled) {
                return false;
            }
            jobs.prepare(List.of(number), reader);
            Disk.createFolder(jobs.store.logFolder());
            record = jobs.history.newRecord(job, started.attempt()).running(started.pid());
        } catch (ConfigException | IOException e) {
            String reason = e instanceof ConfigException refused
                    ? refused.problems().get(0).message()
                    : e.getMessage();
            jobs.records.write(
                    jobs.history.newRecord(job, UUID.randomUUID().toString()).notStarted(String.valueOf(reason)));
            return false;
        }
        jobs.records.write(record);
        claim = record;
        call = Supervisors.workerCall(record, jobs.call(job, record));
        return true;
    }

    @Override
    public synchronized void run() {
        RunRecord record = Objects.requireNonNull(claim);
        Shell used = Objects.requireNonNull(shell);
        String answer = used.ask(call);
        if (answer != null) {
            jobs.records.write(record.ended(answer));
        } else if (!cancelled) {
            // Nothing would record what the children of a killed shell go on to do.
            used.end();
        }
    }

    @Override
    public void cancel(@Nullable String reason) {
        cancelled = true;
        Shell used = shell;
        if (used != null) {
            used.end();
        }
        RunRecord record = claim;
        if (reason != null && record != null) {
            recordCut(record, reason);
        }
    }

    /** It waits for {@link #run}, since the job may have succeeded at the last moment. */
    private synchronized void recordCut(RunRecord own, String reason) {
        jobs.store.locked(() -> {
            RunRecord record = jobs.records.read(own.id());
            boolean cutShort = record != null && record.attempt().equals(own.attempt()) && !record.isDone();
            if (cutShort) {
                jobs.records.write(own.failed(reason));
            }
            return cutShort;
        });
    }

    @Override
    public void cancelOnExit() {
        cancel(null);
    }

    /** Lets the shell go. The next job gets a new one. */
    @Override
    public void close() {
        Shell used = shell;
        if (used != null) {
            used.close();
            shell = null;
        }
    }
}
