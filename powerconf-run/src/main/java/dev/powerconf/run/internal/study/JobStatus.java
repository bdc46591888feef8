package dev.powerconf.run.internal.study;

import dev.powerconf.run.Run;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import org.jspecify.annotations.Nullable;

/** What a record means, once it is known whether its job still exists. */
public record JobStatus(Run.State state, Place place, String detail) {
    public static final JobStatus UNTRIED = new JobStatus(Run.State.PENDING, Place.NOWHERE, "");

    public static final JobStatus DONE = new JobStatus(Run.State.DONE, Place.NOWHERE, "");

    /** Where the job is queued or running. */
    public enum Place {
        NOWHERE,
        HERE,
        SLURM,
        OTHER_MACHINE
    }

    public static JobStatus failed(String reason) {
        return new JobStatus(Run.State.FAILED, Place.NOWHERE, reason);
    }

    /** Of a job whose task has left no result. Null stands for a task that Slurm has forgotten. */
    public static JobStatus ofEndedTask(SlurmQueue.@Nullable Task task) {
        return failed(
                task == null
                        ? "its Slurm task left the queue without a result: cancelled, out of time or lost"
                        : "Slurm task " + task.id() + " ended as " + task.state());
    }

    public boolean isActive() {
        return place != Place.NOWHERE;
    }

    public boolean canBeWatched() {
        return place == Place.HERE || place == Place.SLURM;
    }
}
