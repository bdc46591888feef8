package dev.powerconf.internal.evaluate;

import java.lang.ref.WeakReference;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run of a selection's instances for a stream. It splits in the middle, and each half walks on its own. */
public final class Positions<T> implements Spliterator<T> {
    /** Turns an instance into what the stream holds. */
    public interface Maker<T> {
        T make(long index, Walker walker);

        /** A maker for another walker. */
        Maker<T> fork();
    }

    /** A walker serves at least this many instances, which repays compiling its plan. */
    private static final int RUN = 16_384;

    private final Selection selection;
    private final Walker walker;
    private final Maker<T> maker;
    private final long end;
    private long next;

    public Positions(Selection selection, long from, long end, Maker<T> maker) {
        this.selection = selection;
        this.walker = new Walker(selection.instances());
        this.maker = maker;
        this.next = from;
        this.end = end;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        if (next >= end) {
            return false;
        }
        long index = selection.index(next++);
        action.accept(maker.make(index, walker));
        return true;
    }

    /**
     * Takes a new walker and maker after a garbage collection, which moves the old ones next to the plan, where each
     * write to them would take a cache line from the other threads. Doing so more often slows a new JVM, which then
     * compiles our compiler.
     */
    @Override
    public void forEachRemaining(Consumer<? super T> action) {
        Walker own = walker;
        while (next < end) {
            own = own.renewed(Math.min(RUN, end - next));
            walkUntilCollection(own, maker.fork(), action);
        }
    }

    private void walkUntilCollection(Walker own, Maker<T> ownMaker, Consumer<? super T> action) {
        WeakReference<Object> uncollected = new WeakReference<>(new Object());
        do {
            long from = next;
            next += Math.min(RUN, end - next);
            walk(from, next, own, ownMaker, action);
        } while (next < end && !uncollected.refersTo(null));
    }

    private void walk(long from, long to, Walker own, Maker<T> ownMaker, Consumer<? super T> action) {
        for (long position = from; position < to; position++) {
            long index = selection.index(position);
            action.accept(ownMaker.make(index, own));
        }
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
        long from = next;
        next += (end - next) / 2;
        return from == next ? null : new Positions<>(selection, from, next, maker.fork());
    }

    @Override
    public long estimateSize() {
        return end - next;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED | IMMUTABLE | NONNULL;
    }
}
