package dev.powerconf.run.internal.solving;

import com.fasterxml.jackson.core.JsonParser;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.codec.RecordJson;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.journal.CodeNote;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.JournalFile;
import dev.powerconf.run.internal.journal.JournalWriter;
import dev.powerconf.run.internal.journal.KeyIndex;
import dev.powerconf.run.internal.journal.Line;
import dev.powerconf.run.internal.journal.LineMaker;
import dev.powerconf.run.internal.journal.LineReader;
import dev.powerconf.run.internal.journal.Place;
import dev.powerconf.run.internal.system.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Keeps outcomes in the folder of an experiment, where other runs may be keeping theirs. */
public final class DiskKeeper<O> implements Keeper<O> {
    /** Looking at other writers' files takes a fiftieth of a run's time at most. */
    private static final int PAUSE_BY_LOOK = 50;

    private final Class<O> type;
    private final Journal journal;
    private final JournalWriter writer;
    private final LineMaker lines;
    private final int ownFile;
    private long nextLook = System.nanoTime();

    public DiskKeeper(Class<O> type, Path folder, Code code, Journal journal) {
        String name = Host.NAME + "-" + UUID.randomUUID().toString().substring(0, 8);
        this.type = type;
        this.journal = journal;
        this.writer = new JournalWriter(folder, name, () -> CodeNote.write(folder, code));
        this.lines = JournalWriter.lines(code.digest());
        this.ownFile = journal.adopt(writer);
    }

    @Override
    public KeyIndex index() {
        return journal.index();
    }

    @Override
    public boolean catchUp() {
        long start = System.nanoTime();
        if (start - nextLook < 0) {
            return false;
        }
        journal.refresh();
        nextLook = start + PAUSE_BY_LOOK * (System.nanoTime() - start);
        return true;
    }

    @Override
    public long keep(Attempt<O> attempt) {
        return Place.of(ownFile, writer.append(attempt.line(lines)), attempt.failure() != null);
    }

    @Override
    public void sync() {
        writer.sync();
    }

    @Override
    public Supplier<LongFunction<Kept<O>>> readers() {
        return readers(type, journal.files());
    }

    static <O> Supplier<LongFunction<Kept<O>>> readers(Class<O> type, List<JournalFile> files) {
        return () -> {
            LineReader reader = new LineReader(files);
            RecordJson<O> outputs = new RecordJson<>(type, null);
            return place -> read(place, reader, outputs);
        };
    }

    private static <O> Kept<O> read(long place, LineReader reader, RecordJson<O> outputs) {
        Line line = reader.read(place);
        try {
            return Place.isFailed(place)
                    ? new Kept<>(null, line.read("failure", JsonParser::getText), reader.file(place))
                    : new Kept<>(line.read("output", outputs::read), null, reader.file(place));
        } catch (Fault fault) {
            throw new Fault("a stored result does not fit its type any more: " + fault.getMessage()
                            + "; change the version of the experiment")
                    .toException(reader.file(place).toString());
        }
    }

    @Override
    public void close() {
        writer.close();
    }
}
