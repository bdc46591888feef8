package dev.powerconf.run.internal.system;

/** Waits a little longer each time, so that a long wait does not burden Slurm or the file system. */
public final class Pause {
    private static final long LONGEST_MILLIS = 30_000;

    private long millis = 200;

    /** Returns false where the thread was interrupted, and leaves it so. */
    public boolean take() {
        try {
            Thread.sleep(millis);
            millis = Math.min(LONGEST_MILLIS, millis + millis / 8);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
