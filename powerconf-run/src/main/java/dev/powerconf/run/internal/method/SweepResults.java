package dev.powerconf.run.internal.method;

import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Where the outcome of each instance of a sweep is. It holds on to no index.
 *
 * @param places by position in the sweep
 * @param computed the calls of the solver that ended, well or badly
 * @param reused the instances that have a result without such a call
 */
public record SweepResults<O>(
        Class<O> type, long[] places, long computed, long reused, Supplier<LongFunction<StoredResult<O>>> readers) {
    /** Gives the outcome at each position, for one thread. */
    public IntFunction<StoredResult<O>> reader() {
        LongFunction<StoredResult<O>> byPlace = readers.get();
        return position -> byPlace.apply(places[position]);
    }
}
