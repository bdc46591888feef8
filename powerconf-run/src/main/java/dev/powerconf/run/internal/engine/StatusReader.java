package dev.powerconf.run.internal.engine;

import dev.powerconf.run.Run;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.system.Host;
import dev.powerconf.run.internal.system.Processes;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds out where jobs stand. Slurm is asked once, so a reader serves one pass. */
public final class StatusReader {
    private final Jobs jobs;
    private final SlurmQueue queue;

    StatusReader(Jobs jobs, SlurmQueue queue) {
        this.jobs = jobs;
        this.queue = queue;
    }

    JobStatus status(int job) {
        JobStatus status = status(() -> jobs.latest(job));
        if (status.state() == Run.State.DONE && jobs.repeats()) {
            return new JobStatus(
                    status.state(),
                    status.place(),
                    "",
                    !Objects.requireNonNull(jobs.latest(job)).isNew());
        }
        return status;
    }

    /** For any job of the store, be it of this batch or not. */
    public JobStatus status(Supplier<@Nullable Attempt> latest) {
        Attempt attempt = latest.get();
        while (true) {
            JobStatus status = judge(attempt);
            if (attempt == null || attempt.holder() == null || status.isActive()) {
                return status;
            }
            // The holder is gone, but it may have stored the job's end since the attempt was read.
            jobs.readLastWords(attempt.holder());
            Attempt again = latest.get();
            if (attempt.equals(again)) {
                return status;
            }
            attempt = again;
        }
    }

    private JobStatus judge(@Nullable Attempt attempt) {
        if (attempt == null) {
            return JobStatus.UNTRIED;
        }
        if (attempt.holder() instanceof Attempt.SlurmTask task) {
            return judge(task, attempt.phase() == Attempt.Phase.RUNNING);
        }
        if (attempt.holder() instanceof Attempt.LocalProcess process) {
            return judge(process);
        }
        if (attempt.holder() != null) {
            return running(JobStatus.Place.HERE, "");
        }
        return attempt.phase() == Attempt.Phase.DONE
                ? JobStatus.DONE
                : JobStatus.failed(attempt.reason(), !attempt.isNew());
    }

    private static JobStatus running(JobStatus.Place place, String detail) {
        return new JobStatus(Run.State.RUNNING, place, detail, false);
    }

    private static JobStatus judge(Attempt.LocalProcess process) {
        if (!process.host().equals(Host.NAME)) {
            return running(
                    JobStatus.Place.OTHER_MACHINE,
                    "on " + process.host() + "; if it has died, resume there or delete " + process.record());
        }
        return Processes.isAlive(process.pid(), process.name())
                ? running(JobStatus.Place.HERE, "process " + process.pid())
                : JobStatus.failed("cut off before it ended", true);
    }

    private JobStatus judge(Attempt.SlurmTask claim, boolean started) {
        SlurmQueue.Task task = queue.find(claim.array(), claim.index());
        if (task != null && !task.hasEnded()) {
            return new JobStatus(
                    started && !task.state().equals("PENDING") ? Run.State.RUNNING : Run.State.PENDING,
                    JobStatus.Place.SLURM,
                    "Slurm task " + task.id() + (claim.hasOtherCode() ? ", which was submitted with other code" : ""),
                    claim.hasOtherCode());
        }
        if (claim.hasOtherCode()) {
            return JobStatus.UNTRIED;
        }
        return JobStatus.failed(
                task == null
                        ? "its Slurm task left the queue without a result: cancelled, out of time or lost"
                        : "Slurm task " + task.id() + " ended as " + task.state(),
                true);
    }
}
