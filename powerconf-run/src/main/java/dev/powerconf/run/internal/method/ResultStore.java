package dev.powerconf.run.internal.method;

import com.fasterxml.jackson.core.JsonParser;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.codec.RecordJson;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.JournalFile;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.KeyIndex;
import dev.powerconf.run.internal.journal.Line;
import dev.powerconf.run.internal.journal.LineReader;
import dev.powerconf.run.internal.journal.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The outcomes that one batch can see: those of a journal, or without one, its own in memory. Not thread-safe. */
final class ResultStore<O> {
    private final Class<O> type;
    private final @Nullable Journal journal;
    private final List<StoredResult<O>> inMemory = new ArrayList<>();

    /** Outcomes of this batch that the journal would not give as results for their keys. */
    private final KeyIndex own = new KeyIndex();

    private boolean hasOwn;
    private @Nullable LongFunction<StoredResult<O>> reader;
    private int filesOfReader;

    ResultStore(Class<O> type, @Nullable Journal journal) {
        this.type = type;
        this.journal = journal;
    }

    boolean isOwn(Key key) {
        return hasOwn && own.get(key) != Place.NONE;
    }

    long place(Key key) {
        return isOwn(key) || journal == null ? own.get(key) : journal.place(key);
    }

    void keep(Key key, Solution<O> solution) {
        boolean failed = solution.failure() != null;
        long place;
        if (journal == null) {
            inMemory.add(new StoredResult<>(solution.output(), solution.failure(), null));
            place = Place.of(Place.IN_MEMORY, inMemory.size() - 1L, failed);
        } else {
            place = journal.append(solution.key(), solution::line, failed);
        }
        if (journal == null || failed || !key.equals(solution.key())) {
            own.put(key, place);
            hasOwn = true;
        }
    }

    StoredResult<O> read(long place) {
        if (reader == null || filesOfReader != (journal == null ? 0 : journal.fileCount())) {
            filesOfReader = journal == null ? 0 : journal.fileCount();
            reader = readers().get();
        }
        return reader.apply(place);
    }

    /** Gives readers, each for one thread, of what has been kept so far. */
    Supplier<LongFunction<StoredResult<O>>> readers() {
        return readers(type, journal == null ? List.of() : journal.files(), inMemory);
    }

    private static <O> Supplier<LongFunction<StoredResult<O>>> readers(
            Class<O> type, List<JournalFile> files, List<StoredResult<O>> inMemory) {
        return () -> {
            LineReader reader = new LineReader(files);
            RecordJson<O> outputs = new RecordJson<>(type, null);
            return place -> {
                if (place == Place.NONE) {
                    return new StoredResult<>(null, null, null);
                }
                return Place.file(place) == Place.IN_MEMORY
                        ? inMemory.get((int) Place.offset(place))
                        : read(place, reader, outputs);
            };
        };
    }

    private static <O> StoredResult<O> read(long place, LineReader reader, RecordJson<O> outputs) {
        Line line = reader.read(place);
        try {
            return Place.isFailed(place)
                    ? new StoredResult<>(null, line.read("failure", JsonParser::getText), reader.file(place))
                    : new StoredResult<>(line.read("output", outputs::read), null, reader.file(place));
        } catch (Fault fault) {
            throw new Fault("a stored result does not fit its type any more: " + fault.getMessage()
                            + "; change the version of the experiment")
                    .toException(reader.file(place).toString());
        }
    }
}
