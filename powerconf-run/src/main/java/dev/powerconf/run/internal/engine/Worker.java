package dev.powerconf.run.internal.engine;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs one job after another, on one thread of a pool. */
public interface Worker extends AutoCloseable {
    /** Learns its next job. The workers of a pool do so one at a time, in the order of the jobs. */
    default void take(int job) {}

    /** Asks {@code isDue} while no other worker or launcher can claim the job, and says whether it has claimed it. */
    boolean claim(int job, BooleanSupplier isDue);

    /** Runs the claimed job, and stores what came of it. */
    void run();

    /** Ends its job from another thread, and has it claim no more. With a reason, the job is stored as failed. */
    void cancel(@Nullable String reason);

    /** Ends what would outlive this JVM. */
    default void cancelOnExit() {}

    @Override
    default void close() {}
}
