package dev.powerconf.run.internal.engine;

import dev.powerconf.run.Run;

/**
 * Where a job stands, once it is known whether its attempt still goes on.
 *
 * @param isDue whether a launcher is to start it
 */
public record JobStatus(Run.State state, Place place, String detail, boolean isDue) {
    static final JobStatus UNTRIED = new JobStatus(Run.State.PENDING, Place.NOWHERE, "", true);
    static final JobStatus DONE = new JobStatus(Run.State.DONE, Place.NOWHERE, "", false);

    /** Where the job is queued or running. */
    public enum Place {
        NOWHERE,
        HERE,
        SLURM,
        OTHER_MACHINE
    }

    static JobStatus failed(String reason, boolean isDue) {
        return new JobStatus(Run.State.FAILED, Place.NOWHERE, reason, isDue);
    }

    public boolean isActive() {
        return place != Place.NOWHERE;
    }

    boolean canBeWatched() {
        return place == Place.HERE || place == Place.SLURM;
    }
}
