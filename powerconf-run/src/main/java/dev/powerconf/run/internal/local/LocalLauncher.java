package dev.powerconf.run.internal.local;

import dev.powerconf.run.internal.study.Job;
import dev.powerconf.run.internal.study.JobStatus;
import dev.powerconf.run.internal.study.Settings;
import dev.powerconf.run.internal.study.StatusReader;
import dev.powerconf.run.internal.study.Study;
import dev.powerconf.run.internal.system.Pause;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs the jobs of a study on this machine, in as many {@link Lane lanes} as may run at a time. */
public final class LocalLauncher {
    private final Study study;
    private final Settings settings;
    private final Crew crew = new Crew();
    private long ended;

    public LocalLauncher(Study study, Settings settings) {
        this.study = study;
        this.settings = settings;
    }

    public List<JobStatus> run() {
        study.checkBeforeLaunch();
        Thread hook = new Thread(crew::stop);
        Runtime.getRuntime().addShutdownHook(hook);
        ExecutorService threads = Executors.newCachedThreadPool();
        boolean interrupted = false;
        try {
            settings.progress.update(0, study.jobs().size());
            Pause pause = new Pause();
            Collection<Job> left = pass(study.jobs(), threads);
            while (!left.isEmpty() && pause.take()) {
                left = pass(left, threads);
            }
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            interrupted |= Thread.interrupted();
            crew.stop();
            interrupted |= !awaitEnd(threads);
            forget(hook);
        }
        List<JobStatus> statuses = study.statuses(study.statusReader());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return statuses;
    }

    /** A lane may still be writing its last record. Returns false on an interrupt. */
    private static boolean awaitEnd(ExecutorService threads) {
        threads.shutdown();
        try {
            threads.awaitTermination(10, TimeUnit.SECONDS);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }

    /** Returns the jobs that are in another launcher's hands, and may yet be cut off there. */
    private Collection<Job> pass(Collection<Job> jobs, ExecutorService threads) throws InterruptedException {
        StatusReader reader = study.claimingReader();
        Queue<Job> waiting = new ConcurrentLinkedQueue<>(jobs);
        Queue<Job> busy = new ConcurrentLinkedQueue<>();
        CompletionService<Boolean> lanes = new ExecutorCompletionService<>(threads);
        int count = Math.min(settings.jobs, jobs.size());
        for (int i = 0; i < count; i++) {
            lanes.submit(() -> drain(waiting, busy, reader), true);
        }
        for (int i = 0; i < count; i++) {
            try {
                lanes.take().get();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
        return busy;
    }

    private void drain(Queue<Job> waiting, Queue<Job> busy, StatusReader reader) {
        try (Lane lane = new Lane(study, reader, crew, settings.timeout)) {
            for (Job job = waiting.poll(); job != null && !crew.isStopping(); job = waiting.poll()) {
                if (lane.settle(job)) {
                    count();
                } else {
                    busy.add(job);
                }
            }
        }
    }

    private synchronized void count() {
        settings.progress.update(++ended, study.jobs().size());
    }
}
