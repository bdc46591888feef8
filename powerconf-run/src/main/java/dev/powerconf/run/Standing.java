package dev.powerconf.run;

/** What a record means, once it is known whether its job still exists. */
record Standing(Run.State state, Place place, String detail) {
    static final Standing UNTRIED = new Standing(Run.State.PENDING, Place.NOWHERE, "");

    /** Where the job is queued or running. */
    enum Place {
        NOWHERE,
        HERE,
        SLURM,
        OTHER_MACHINE
    }

    static Standing failed(String reason) {
        return new Standing(Run.State.FAILED, Place.NOWHERE, reason);
    }

    boolean isActive() {
        return place != Place.NOWHERE;
    }

    boolean canBeWatched() {
        return place == Place.HERE || place == Place.SLURM;
    }
}
