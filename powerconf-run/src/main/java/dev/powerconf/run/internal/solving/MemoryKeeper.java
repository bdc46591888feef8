package dev.powerconf.run.internal.solving;

import dev.powerconf.run.internal.journal.KeyIndex;
import dev.powerconf.run.internal.journal.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** For an experiment without a folder. */
public final class MemoryKeeper<O> implements Keeper<O> {
    private final KeyIndex index = new KeyIndex();
    private final List<Kept<O>> outcomes = new ArrayList<>();

    @Override
    public KeyIndex index() {
        return index;
    }

    @Override
    public boolean catchUp() {
        return false;
    }

    @Override
    public long keep(Attempt<O> attempt) {
        outcomes.add(new Kept<>(attempt.output(), attempt.failure(), null));
        return Place.of(0, outcomes.size() - 1L, attempt.failure() != null);
    }

    @Override
    public void sync() {}

    @Override
    public Supplier<LongFunction<Kept<O>>> readers() {
        List<Kept<O>> all = outcomes;
        return () -> place -> all.get((int) Place.offset(place));
    }

    @Override
    public void close() {}
}
