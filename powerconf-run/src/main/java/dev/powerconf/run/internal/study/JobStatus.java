package dev.powerconf.run.internal.study;

import dev.powerconf.run.Run;

/** What a record means, once it is known whether its job still exists. */
public record JobStatus(Run.State state, Place place, String detail) {
    public static final JobStatus UNTRIED = new JobStatus(Run.State.PENDING, Place.NOWHERE, "");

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

    public boolean isActive() {
        return place != Place.NOWHERE;
    }

    public boolean canBeWatched() {
        return place == Place.HERE || place == Place.SLURM;
    }
}
