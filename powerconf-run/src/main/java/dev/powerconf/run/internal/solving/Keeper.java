package dev.powerconf.run.internal.solving;

import dev.powerconf.run.internal.journal.KeyIndex;
import java.nio.file.Path;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps outcomes, each at a {@link dev.powerconf.run.internal.journal.Place}. Calls come one at a time, but for
 * {@link #sync}.
 */
public interface Keeper<O> extends AutoCloseable {
    /** An output or a failure, with the file that holds it, if one does. */
    record Kept<O>(
            @Nullable O output,
            @Nullable String failure,
            @Nullable Path file) {}

    /** The place of each key's outcome. A run may put negative values of its own there. */
    KeyIndex index();

    /** Adds to the index what others have finished, if it is time to look. Says whether it has looked. */
    boolean catchUp();

    /** Returns the place. */
    long keep(Attempt<O> attempt);

    void sync();

    /** Gives readers, each for one thread, of what has been kept so far. They do not hold on to the index. */
    Supplier<LongFunction<Kept<O>>> readers();

    @Override
    void close();
}
