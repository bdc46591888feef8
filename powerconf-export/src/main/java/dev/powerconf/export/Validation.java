package dev.powerconf.export;

import dev.powerconf.Sweep;
import dev.powerconf.export.internal.sweeps.ParallelCheck;

/**
 * Checks a sweep on several threads, with the report that {@link Sweep#check()} gives.
 *
 * <pre>{@code
 * Validation.check(sweep, Grid.class, 8);
 * }</pre>
 */
public final class Validation {
    private Validation() {}

    /** Evaluates every instance, and throws one exception with all problems. */
    public static void check(Sweep sweep, int jobs) {
        ParallelCheck.check(sweep, jobs);
    }

    /** Also binds each instance to a type. */
    public static void check(Sweep sweep, Class<?> type, int jobs) {
        ParallelCheck.check(sweep, type, jobs);
    }
}
