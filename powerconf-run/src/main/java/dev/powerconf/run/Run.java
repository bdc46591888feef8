package dev.powerconf.run;

import dev.powerconf.Instance;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where one instance stands with one tool, at the time of asking.
 *
 * <pre>{@code
 * for (Run run : runner.status()) {
 *     if (run.state() == Run.State.FAILED) {
 *         System.err.println(run.instance() + ": " + run.detail() + "; see " + run.log());
 *     }
 * }
 * }</pre>
 */
public final class Run {
    /** How far an instance has come. */
    public enum State {
        /** Its latest attempt succeeded. */
        DONE,
        /** Its latest attempt failed, or was cut off. */
        FAILED,
        /** It has started and not ended. */
        RUNNING,
        /** It has never been started, or waits in Slurm's queue. */
        PENDING
    }

    private final Instance instance;
    private final State state;
    private final String detail;
    private final Path log;

    Run(Instance instance, State state, String detail, Path log) {
        this.instance = instance;
        this.state = state;
        this.detail = detail;
        this.log = log;
    }

    /** Returns the instance. */
    public Instance instance() {
        return instance;
    }

    /** Returns how far it has come. */
    public State state() {
        return state;
    }

    /** Returns why it failed or where it runs, for people to read; else nothing. */
    public String detail() {
        return detail;
    }

    /** Returns the file that takes the output of its latest attempt. It exists once the instance has started. */
    public Path log() {
        return log;
    }

    /** Returns the state, the swept values and the detail, such as {@code failed #1: /k = 3 (exit status 3)}. */
    @Override
    public String toString() {
        return state.name().toLowerCase(Locale.ROOT) + " " + instance + (detail.isEmpty() ? "" : " (" + detail + ")");
    }
}
