package dev.powerconf.run.internal.system;

import java.time.Duration;

/** Waits a little longer each time, so that a long wait does not burden Slurm or the file system. */
public final class Pause {
    private final long longestMillis;
    private long millis;

    /** For looking at files and local processes. */
    public Pause() {
        this(Duration.ofMillis(200), Duration.ofSeconds(30));
    }

    public Pause(Duration first, Duration longest) {
        this.millis = first.toMillis();
        this.longestMillis = longest.toMillis();
    }

    /** Returns the length of this pause, for a caller that spends it in its own way. */
    public Duration next() {
        Duration length = Duration.ofMillis(millis);
        millis = Math.min(longestMillis, millis + millis / 8);
        return length;
    }

    /** Returns false where the thread was interrupted, and leaves it so. */
    public boolean take() {
        try {
            Thread.sleep(next().toMillis());
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
