package dev.powerconf.export.internal.sweeps;

import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.Sweep;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Evaluates a sweep on several threads, where that pays. */
public final class ParallelCheck {
    /** Below this, starting threads costs more than they save. */
    private static final int FEWEST_SHARED = 64;

    private ParallelCheck() {}

    /** Evaluates every instance, and throws one exception with all problems. */
    public static void check(Sweep sweep, int jobs) {
        if (!passesInParallel(sweep, sweep::stream, jobs)) {
            sweep.check();
        }
    }

    /** Also binds each instance to a type. */
    public static void check(Sweep sweep, Class<?> type, int jobs) {
        if (!passesInParallel(sweep, () -> sweep.stream(type), jobs)) {
            sweep.check(type);
        }
    }

    /** Problems are left to one thread, so that their report does not depend on timing. */
    private static boolean passesInParallel(Sweep sweep, Supplier<Stream<?>> instances, int jobs) {
        if (Workers.requireJobs(jobs) == 1
                || sweep.size() < FEWEST_SHARED
                || sweep.size() > Limit.INSTANCES.defaultValue()) {
            return false;
        }
        try {
            Workers.drain(instances.get(), jobs, evaluated -> {});
            return true;
        } catch (ConfigException | OutOfMemoryError | StackOverflowError e) {
            return false;
        }
    }
}
