package dev.powerconf.run.internal.engine;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The latest try at a job, as its store has it.
 *
 * @param reason why it failed; for one that succeeded, why it is stale though it may be made from the same
 * @param madeFrom for one that succeeded, a digest or a text for each part, by its name in messages
 * @param holder what is to end it; null once it has ended
 * @param isNew whether it has ended since these jobs were planned, so that this launcher does not try again
 */
public record Attempt(
        Phase phase,
        String reason,
        Map<String, String> madeFrom,
        @Nullable Holder holder,
        boolean isNew) {
    public static final String NOT_REACHED = "a full rerun was started and did not reach it";

    public enum Phase {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }

    public sealed interface Holder {}

    /** Another thread of this run. */
    public record OwnThread() implements Holder {}

    /** A shell that has {@code name} among its arguments. */
    public record LocalProcess(String host, long pid, String name, Path record) implements Holder {}

    /** A task of a job array. One that was submitted with other code will refuse to work. */
    public record SlurmTask(String array, long index, boolean hasOtherCode) implements Holder {}

    public static Attempt done(String whyStale, Map<String, String> madeFrom, boolean isNew) {
        return new Attempt(Phase.DONE, whyStale, madeFrom, null, isNew);
    }

    public static Attempt failed(String reason, boolean isNew) {
        return new Attempt(Phase.FAILED, reason, Map.of(), null, isNew);
    }

    public static Attempt held(Holder holder, boolean started) {
        return new Attempt(started ? Phase.RUNNING : Phase.QUEUED, "", Map.of(), holder, false);
    }
}
