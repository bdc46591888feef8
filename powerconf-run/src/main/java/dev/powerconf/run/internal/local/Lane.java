package dev.powerconf.run.internal.local;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.scripts.Supervisors;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.study.Job;
import dev.powerconf.run.internal.study.JobStatus;
import dev.powerconf.run.internal.study.StatusReader;
import dev.powerconf.run.internal.study.Study;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Claims, runs and records one job at a time. */
final class Lane implements AutoCloseable {
    private final Study study;
    private final Store store;
    private final StatusReader reader;
    private final Crew crew;
    private final @Nullable Duration timeout;
    private @Nullable Worker worker;

    /** What came of asking for a job: its new record, or else whether another launcher runs it here. */
    private record Claim(@Nullable RunRecord record, boolean busy) {}

    Lane(Study study, StatusReader reader, Crew crew, @Nullable Duration timeout) {
        this.study = study;
        this.store = study.store();
        this.reader = reader;
        this.crew = crew;
        this.timeout = timeout;
    }

    /** Runs a job if it is due. Returns false where another launcher is running it on this machine. */
    boolean settle(Job job) {
        if (worker != null && !worker.canRunAnother()) {
            close();
        }
        Claim claim = store.locked(() -> claim(job));
        RunRecord record = claim.record();
        if (record != null) {
            run(job, record, Objects.requireNonNull(worker));
        }
        return !claim.busy();
    }

    private Claim claim(Job job) {
        JobStatus status = reader.status(job.id());
        if (!study.isDue(job, status)) {
            return new Claim(null, status.place() == JobStatus.Place.HERE);
        }
        RunRecord record;
        try {
            study.files().requireFree(job, reader);
            Worker hired = worker == null ? crew.hire() : worker;
            worker = hired;
            if (crew.isStopping()) {
                return new Claim(null, false);
            }
            study.files().write(job);
            Disk.createFolder(store.logFolder());
            record = study.newRecord(job, hired.attempt()).running(study.host(), hired.pid());
        } catch (ConfigException | IOException e) {
            String reason = e instanceof ConfigException refused
                    ? refused.problems().get(0).message()
                    : e.getMessage();
            store.write(study.newRecord(job, UUID.randomUUID().toString()).failed("not started: " + reason));
            return new Claim(null, false);
        }
        store.write(record);
        return new Claim(record, false);
    }

    private void run(Job job, RunRecord claim, Worker hired) {
        // Whichever of the job and the timer ends first completes this.
        CompletableFuture<Boolean> inTime = new CompletableFuture<>();
        CompletableFuture<Boolean> timer = timeout == null ? inTime : endIfLate(inTime, timeout, hired);
        Worker.Outcome outcome =
                hired.run(Supervisors.workerCall(claim, store, job.tool().shell(), job.script()));
        inTime.complete(true);
        boolean late = !timer.join();
        if (outcome instanceof Worker.Exited exited) {
            store.write(claim.exited(exited.status()));
        } else if (outcome instanceof Worker.NoLog) {
            store.write(claim.failed("not started: cannot write " + store.log(job.id())));
        } else if (!crew.isStopping()) {
            // Nothing would record what the children of a killed worker go on to do.
            Worker.end(List.of(hired));
        }
        if (late || outcome instanceof Worker.Gone) {
            close();
        }
        if (late && timeout != null) {
            recordTimeout(claim, timeout);
        }
    }

    private static CompletableFuture<Boolean> endIfLate(
            CompletableFuture<Boolean> inTime, Duration timeout, Worker hired) {
        return inTime.completeOnTimeout(false, TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS)
                .thenCompose(punctual -> punctual
                        ? inTime
                        // Ending takes seconds, and one thread serves every timer of the JVM.
                        : CompletableFuture.runAsync(() -> Worker.end(List.of(hired)), task -> new Thread(task).start())
                                .thenApply(ended -> false));
    }

    private void recordTimeout(RunRecord claim, Duration limit) {
        String seconds =
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
        store.locked(() -> {
            RunRecord record = store.read(claim.id());
            boolean cutShort = record != null
                    && record.attempt().equals(claim.attempt())
                    && record.stage() != RunRecord.Stage.DONE;
            if (cutShort) {
                store.write(claim.failed("timed out after " + seconds + " s"));
            }
            return cutShort;
        });
    }

    /** Lets the worker go. The next job gets a new one. */
    @Override
    public void close() {
        if (worker != null) {
            crew.dismiss(worker);
            worker = null;
        }
    }
}
