package dev.powerconf.run.internal.slurm;

import dev.powerconf.run.internal.system.Pause;
import java.time.Duration;

/**
 * How often Slurm is asked. squeue(1) warns that frequent calls slow the controller for everyone.
 *
 * @param longestOutage how long a wait goes on without an answer
 */
public record Polling(Duration firstPause, Duration longestPause, Duration longestOutage) {
    public static final Polling GENTLE =
            new Polling(Duration.ofSeconds(5), Duration.ofMinutes(1), Duration.ofMinutes(5));

    public Pause pause() {
        return new Pause(firstPause, longestPause);
    }
}
