package dev.powerconf.run.internal.solving;

import dev.powerconf.run.internal.journal.Place;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Where the outcome of each instance of a sweep is.
 *
 * @param places by position in the sweep
 * @param computed the calls of the solver that ended, well or badly
 * @param reused the instances that have a result without such a call
 */
public record Ledger<O>(long[] places, long computed, long reused, Supplier<LongFunction<Keeper.Kept<O>>> kept) {
    /** Gives the outcome at each position, for one thread. Where there is none, it has neither output nor failure. */
    public IntFunction<Keeper.Kept<O>> reader() {
        LongFunction<Keeper.Kept<O>> byPlace = kept.get();
        return position ->
                places[position] == Place.NONE ? new Keeper.Kept<>(null, null, null) : byPlace.apply(places[position]);
    }
}
