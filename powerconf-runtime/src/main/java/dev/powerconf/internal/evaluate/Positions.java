package dev.powerconf.internal.evaluate;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run of a selection's instances for a stream. It splits in the middle, and each piece borrows a walker. */
public final class Positions<T> implements Spliterator<T> {
    /** Turns an instance into what the stream holds. */
    public interface Maker<T> {
        T make(long index, Walker walker);

        /** A maker for another walker. */
        Maker<T> fork();
    }

    /** A walker with its maker. One thread at a time has them. */
    private static final class Team<T> {
        final Walker walker;
        final Maker<T> maker;
        private final WeakReference<Object> uncollected = new WeakReference<>(new Object());

        Team(Walker walker, Maker<T> maker) {
            this.walker = walker;
            this.maker = maker;
        }

        /**
         * A garbage collection moves a team next to the plan, where each write to it would take a cache line from the
         * other threads. Replacing it more often slows a new JVM, which then compiles our compiler.
         */
        boolean hasOutlivedCollection() {
            return uncollected.refersTo(null);
        }
    }

    /** Within a piece, a walker is kept for at least this many instances, which repays compiling its plan. */
    private static final int RUN = 16_384;

    private final Selection selection;
    private final Walker walker;
    private final Maker<T> maker;
    private final long end;
    private long next;

    /** Shared by all pieces of a stream, so that the plan is compiled for each thread, and not for each piece. */
    private final Deque<Team<T>> idle;

    public Positions(Selection selection, long from, long end, Maker<T> maker) {
        this(selection, from, end, maker, new ArrayDeque<>());
    }

    private Positions(Selection selection, long from, long end, Maker<T> maker, Deque<Team<T>> idle) {
        this.selection = selection;
        this.walker = new Walker(selection.instances());
        this.maker = maker;
        this.next = from;
        this.end = end;
        this.idle = idle;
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

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
        Team<T> team = takeIdle();
        while (next < end) {
            long visits = Math.min(RUN, end - next);
            if (team == null || team.hasOutlivedCollection()) {
                team = new Team<>((team == null ? walker : team.walker).renewed(visits), maker.fork());
            }
            long from = next;
            next += visits;
            walk(from, next, team.walker, team.maker, action);
        }
        if (team != null) {
            leaveIdle(team);
        }
    }

    private @Nullable Team<T> takeIdle() {
        synchronized (idle) {
            return idle.poll();
        }
    }

    private void leaveIdle(Team<T> team) {
        synchronized (idle) {
            idle.push(team);
        }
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
        return from == next ? null : new Positions<>(selection, from, next, maker.fork(), idle);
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
