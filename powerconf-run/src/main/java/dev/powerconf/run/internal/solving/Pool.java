package dev.powerconf.run.internal.solving;

import dev.powerconf.Sweep;
import dev.powerconf.export.Progress;
import dev.powerconf.run.internal.journal.Key;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run: threads that each take the next input, and solve it if it is due. The caller's thread watches them. */
public final class Pool<I, O> {
    /**
     * How to run.
     *
     * @param isElsewhere says which inputs are to be left to another launcher
     */
    public record Options(int jobs, @Nullable Duration timeout, Progress progress, Predicate<Key> isElsewhere) {}

    private static final long MILLIS_BETWEEN_SYNCS = 500;

    /** How long solvers get to notice an interrupt. Java cannot end one that does not. */
    private static final long GRACE_MILLIS = 3000;

    private record Job(int position, Key key, byte[] input, long started) {}

    private final Bench.Setup<I, O> setup;
    private final Keeper<O> keeper;
    private final Options options;

    // This object's lock guards all that follows.
    private final Iterator<I> inputs;
    private final Tally<O> tally;
    private final int size;
    private final Map<Thread, @Nullable Job> workers = new HashMap<>();
    private int next;
    private boolean stopped;
    private @Nullable Throwable failure;

    Pool(Sweep sweep, Bench.Setup<I, O> setup, Keeper<O> keeper, Options options) {
        this.setup = setup;
        this.keeper = keeper;
        this.options = options;
        this.size = (int) sweep.size();
        this.inputs = sweep.stream(setup.recipe().input()).iterator();
        this.tally = new Tally<>(size, keeper, options.progress);
    }

    /** After an interrupt it returns what it has, and leaves the thread interrupted. */
    Ledger<O> run() {
        boolean interrupted = Thread.interrupted();
        options.progress.update(0, size);
        try (keeper) {
            try {
                for (int i = 0; !interrupted && i < Math.min(options.jobs, size); i++) {
                    hire();
                }
                while (isBusy()) {
                    keeper.sync();
                }
            } catch (InterruptedException e) {
                interrupted = true;
            } finally {
                interrupted |= !stop();
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        return result();
    }

    private synchronized void hire() {
        Thread worker = new Thread(this::work, "powerconf-solver");
        worker.setDaemon(true);
        // Libraries look for their services there, and the command's own loader does not know the solver's jars.
        worker.setContextClassLoader(setup.recipe().input().getClassLoader());
        workers.put(worker, null);
        worker.start();
    }

    /** Waits a while for the workers to end. */
    @SuppressWarnings("WaitNotInLoop") // The caller has the loop.
    private synchronized boolean isBusy() throws InterruptedException {
        Duration timeout = options.timeout;
        if (!workers.isEmpty() && !stopped) {
            wait(timeout == null ? MILLIS_BETWEEN_SYNCS : Math.min(MILLIS_BETWEEN_SYNCS, timeout.toMillis() / 10 + 1));
        }
        if (timeout != null && !stopped) {
            new HashMap<>(workers).forEach((worker, job) -> {
                if (job != null && System.currentTimeMillis() - job.started > timeout.toMillis()) {
                    giveUp(worker, job, timeout);
                }
            });
        }
        return !workers.isEmpty() && !stopped;
    }

    private void giveUp(Thread worker, Job job, Duration limit) {
        String seconds =
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
        workers.remove(worker);
        worker.interrupt();
        tally.finish(
                job.position, Attempt.failed(job.key, job.input, "timed out after " + seconds + " s", job.started));
        hire();
    }

    /** Returns false on an interrupt. */
    private synchronized boolean stop() {
        stopped = true;
        workers.keySet().forEach(Thread::interrupt);
        long deadline = System.nanoTime() + GRACE_MILLIS * 1_000_000;
        try {
            while (!workers.isEmpty() && System.nanoTime() - deadline < 0) {
                wait(50);
            }
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private synchronized Ledger<O> result() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
        return tally.ledger();
    }

    private void work() {
        try {
            Bench<I, O> bench = new Bench<>(setup);
            while (step(bench)) {
                // Each step is one instance.
            }
        } catch (RuntimeException | Error e) {
            synchronized (this) {
                fail(e);
            }
        } finally {
            synchronized (this) {
                workers.remove(Thread.currentThread());
                notifyAll();
            }
        }
    }

    private void fail(Throwable cause) {
        failure = isDismissed() ? failure : cause;
        stopped |= failure != null;
    }

    private boolean isDismissed() {
        return stopped || !workers.containsKey(Thread.currentThread());
    }

    private boolean step(Bench<I, O> bench) {
        int position;
        I input;
        synchronized (this) {
            if (isDismissed() || next == size) {
                return false;
            }
            position = next++;
            input = inputs.next();
        }
        byte[] json = bench.json(input);
        Key key = bench.key(json);
        synchronized (this) {
            if (isDismissed() || !tally.claim(position, key, options.isElsewhere)) {
                return true;
            }
            workers.put(Thread.currentThread(), new Job(position, key, json, System.currentTimeMillis()));
        }
        Attempt<O> attempt = bench.solve(input, key, json);
        synchronized (this) {
            // A solver that was told to stop may have returned half of its work.
            if (!isDismissed()) {
                workers.put(Thread.currentThread(), null);
                try {
                    tally.finish(position, attempt);
                } catch (RuntimeException e) {
                    // At once, or another worker's complaint of the closed file would hide the cause.
                    fail(e);
                }
            }
        }
        return true;
    }
}
