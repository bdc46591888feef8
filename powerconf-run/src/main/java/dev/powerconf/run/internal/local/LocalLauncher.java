package dev.powerconf.run.internal.local;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.study.Job;
import dev.powerconf.run.internal.study.JobStatus;
import dev.powerconf.run.internal.study.Settings;
import dev.powerconf.run.internal.study.StatusReader;
import dev.powerconf.run.internal.study.Study;
import dev.powerconf.run.internal.system.Pause;
import dev.powerconf.run.internal.system.Processes;
import dev.powerconf.run.internal.system.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs the jobs of a study on this machine. */
public final class LocalLauncher {
    private final Study study;
    private final Store store;
    private final Settings settings;
    /** A session of its own lets a job's processes be found after their parents have gone. */
    private final List<String> starter = Programs.exists("setsid") ? List.of("setsid", "sh") : List.of("sh");

    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;
    private long ended;

    /** What came of asking for a job: its process, or else whether another launcher runs it here. */
    private record Claim(@Nullable Process process, boolean busy) {}

    public LocalLauncher(Study study, Settings settings) {
        this.study = study;
        this.store = study.store();
        this.settings = settings;
    }

    public List<JobStatus> run() {
        study.checkFiles();
        study.warnOfRepeats();
        Thread hook = new Thread(this::stop);
        Runtime.getRuntime().addShutdownHook(hook);
        ExecutorService workers = Executors.newFixedThreadPool(settings.jobs);
        boolean interrupted = false;
        try {
            settings.progress.update(0, study.jobs().size());
            Pause pause = new Pause();
            List<Job> left = pass(study.jobs(), workers);
            while (!left.isEmpty() && pause.take()) {
                left = pass(left, workers);
            }
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            interrupted |= Thread.interrupted();
            stop();
            workers.shutdown();
            forget(hook);
        }
        List<JobStatus> statuses = study.statuses();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return statuses;
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }

    private void stop() {
        stopping = true;
        Processes.end(List.copyOf(running));
    }

    /** Returns the jobs that are in another launcher's hands, and may yet be cut off there. */
    private List<Job> pass(List<Job> jobs, ExecutorService workers) throws InterruptedException {
        StatusReader reader = study.statusReader();
        List<Future<Boolean>> settled = jobs.stream()
                .map(job -> workers.submit(() -> settle(job, reader)))
                .toList();
        List<Job> busy = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            try {
                if (!settled.get(i).get()) {
                    busy.add(jobs.get(i));
                }
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
        return busy;
    }

    private boolean settle(Job job, StatusReader reader) throws InterruptedException {
        if (stopping) {
            return true;
        }
        String attempt = UUID.randomUUID().toString();
        Claim claim = store.locked(() -> claim(job, attempt, reader));
        Process process = claim.process();
        if (process != null) {
            watch(job, attempt, process);
        }
        if (!claim.busy()) {
            count();
        }
        return !claim.busy();
    }

    private synchronized void count() {
        settings.progress.update(++ended, study.jobs().size());
    }

    private Claim claim(Job job, String attempt, StatusReader reader) {
        JobStatus status = reader.status(job.id());
        if (!study.isDue(job, status)) {
            return new Claim(null, status.place() == JobStatus.Place.HERE);
        }
        try {
            study.requireFilesFree(job, reader);
            return new Claim(start(job, attempt), false);
        } catch (ConfigException | IOException e) {
            String reason = e instanceof ConfigException refused
                    ? refused.problems().get(0).message()
                    : e.getMessage();
            store.write(RunRecord.failed(job.id(), job.work(), attempt, "not started: " + reason));
            return new Claim(null, false);
        }
    }

    private @Nullable Process start(Job job, String attempt) throws IOException {
        List<String> command = new ArrayList<>(starter);
        command.addAll(List.of(study.prepare(job).toString(), attempt));
        Process process = Programs.builder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        running.add(process);
        // The wrapper says that it is ready, and then waits for its input to be closed.
        try (InputStream ready = process.getInputStream()) {
            if (ready.read() < 0 && !stopping) {
                throw new IOException("sh could not run " + store.wrapper(job.id()));
            }
            if (stopping) {
                return null;
            }
            store.write(RunRecord.running(job.id(), job.work(), attempt, study.host(), process.pid()));
            return process;
        } finally {
            process.getOutputStream().close();
        }
    }

    private void watch(Job job, String attempt, Process process) throws InterruptedException {
        Duration timeout = settings.timeout;
        if (timeout != null && !process.waitFor(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS)) {
            Processes.end(List.of(process));
            store.locked(() -> recordTimeout(job, attempt, timeout));
        } else if (process.waitFor() > 1 && !stopping) {
            // The wrapper itself was killed, and nothing would record what its children go on to do.
            Processes.end(List.of(process));
        }
        if (!stopping) {
            running.remove(process);
        }
    }

    private boolean recordTimeout(Job job, String attempt, Duration timeout) {
        RunRecord record = store.read(job.id());
        boolean cutShort = record != null && record.attempt().equals(attempt) && record.stage() != RunRecord.Stage.DONE;
        if (cutShort) {
            String seconds = BigDecimal.valueOf(timeout.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            store.write(RunRecord.failed(job.id(), job.work(), attempt, "timed out after " + seconds + " s"));
        }
        return cutShort;
    }
}
