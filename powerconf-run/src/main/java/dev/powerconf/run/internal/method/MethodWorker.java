package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.engine.Worker;
import dev.powerconf.run.internal.journal.Key;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Solves one job after another on its thread. */
final class MethodWorker<I, O> implements Worker {
    private final MethodJobs<I, O> jobs;
    private final SolverCall<I, O> call;
    private @Nullable I input;

    // The lock of the jobs guards all that follows.
    private @Nullable Thread thread;
    private @Nullable Key key;
    private byte[] json = {};
    private long started;
    private boolean cancelled;

    MethodWorker(MethodJobs<I, O> jobs) {
        this.jobs = jobs;
        this.call = new SolverCall<>(jobs.setup);
    }

    @Override
    public void take(int job) {
        input = jobs.inputs.get(job);
    }

    @Override
    public boolean claim(int job, BooleanSupplier isDue) {
        byte[] written = call.json(Objects.requireNonNull(input));
        Key found = call.key(written);
        synchronized (jobs) {
            jobs.setKey(job, found);
            if (cancelled || !isDue.getAsBoolean()) {
                return false;
            }
            jobs.start(found);
            thread = Thread.currentThread();
            key = found;
            json = written;
            started = System.currentTimeMillis();
            return true;
        }
    }

    @Override
    public void run() {
        Key claimed = key;
        if (claimed != null) {
            finish(call.solve(Objects.requireNonNull(input), claimed, json));
        }
    }

    /** Only the first call for a job counts: a solver that was told to stop may have returned half of its work. */
    private void finish(@Nullable Solution<O> solution) {
        synchronized (jobs) {
            Key claimed = key;
            key = null;
            if (claimed != null) {
                jobs.finish(claimed, solution);
            }
        }
    }

    @Override
    public void cancel(@Nullable String reason) {
        synchronized (jobs) {
            cancelled = true;
            if (key != null && thread != null) {
                thread.interrupt();
                finish(reason == null ? null : Solution.failed(key, json, reason, started));
            }
        }
    }
}
