package dev.powerconf.run.internal.solving;

import dev.powerconf.export.Progress;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Decides which instances of one run are to be solved, and counts them as they end. Calls come one at a time. */
final class Tally<O> {
    private final Keeper<O> keeper;
    private final Progress progress;
    private final long[] places;

    /** The positions that wait for another with an equal input, by that one. */
    private final Map<Integer, List<Integer>> waiting = new HashMap<>();

    private long ended;
    private long computed;
    private long reused;

    Tally(int size, Keeper<O> keeper, Progress progress) {
        this.keeper = keeper;
        this.progress = progress;
        this.places = new long[size];
    }

    /** Says whether the caller is to solve this instance. The index then holds its position, as a negative number. */
    boolean claim(int position, Key key, Predicate<Key> isElsewhere) {
        long known = keeper.index().get(key);
        if (known >= 0 && !Place.isDone(known) && keeper.catchUp()) {
            known = keeper.index().get(key);
        }
        if (Place.isDone(known)) {
            share(position, known);
        } else if (known < 0 && places[(int) ~known] != Place.NONE) {
            share(position, places[(int) ~known]);
        } else if (known < 0) {
            waiting.computeIfAbsent((int) ~known, first -> new ArrayList<>()).add(position);
        } else if (!isElsewhere.test(key)) {
            keeper.index().put(key, ~(long) position);
            return true;
        }
        return false;
    }

    /** The outcome is kept before anyone hears of it. */
    void finish(int position, Attempt<O> attempt) {
        long place = keeper.keep(attempt);
        computed++;
        end(position, place);
        List<Integer> equal = waiting.isEmpty() ? null : waiting.remove(position);
        if (equal != null) {
            equal.forEach(each -> share(each, place));
        }
    }

    private void share(int position, long place) {
        reused += Place.isDone(place) ? 1 : 0;
        end(position, place);
    }

    private void end(int position, long place) {
        places[position] = place;
        progress.update(++ended, places.length);
    }

    Ledger<O> ledger() {
        return new Ledger<>(places, computed, reused, keeper.readers());
    }
}
