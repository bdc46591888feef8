package dev.powerconf.run.internal.records;

import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.FileDigests;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows which job of a tool has left each result file. Thread-safe. */
public final class ResultMakers {
    /** So many jobs may have been running when a file was written. */
    private static final int MOST_AT_ONCE = 256;

    private final Store store;
    private final Collection<RunRecord> records;

    /** By the file's name. */
    private final Map<String, RunRecord> lastClaims = new HashMap<>();

    /** By the file's name and digest. */
    private final Map<List<String>, String> byContent = new HashMap<>();

    /** By the file's name: when the last job that has written it was claimed. */
    private final Map<String, Long> lastWritten = new HashMap<>();

    /** By the time of the record's file. */
    private @Nullable NavigableMap<Long, List<RunRecord>> byEnd;

    ResultMakers(Store store, Collection<RunRecord> records) {
        this.store = store;
        this.records = records;
    }

    synchronized void note(RunRecord record) {
        for (String name : record.texts(RunRecord.RESULTS).keySet()) {
            lastClaims.merge(name, record, (old, now) -> now.claimed() >= old.claimed() ? now : old);
            ResultFile left = ResultFile.in(record, name);
            if (left != null && left.maker().equals(record.signature())) {
                byContent.put(List.of(name, left.digest()), left.maker());
                lastWritten.merge(name, record.claimed(), Math::max);
            }
        }
    }

    /** Negative where no job is known to have written it. */
    public synchronized long lastWritten(String name) {
        return lastWritten.getOrDefault(name, -1L);
    }

    /** The file as it is now. An edit by hand leaves it to the job that wrote it last. */
    public synchronized ResultFile of(String name, Path file, String digest) {
        if (digest.equals(FileDigests.ABSENT)) {
            return ResultFile.ABSENT;
        }
        RunRecord last = lastClaims.get(name);
        ResultFile known = last == null ? null : ResultFile.in(last, name);
        if (known != null && known.digest().equals(digest)) {
            return known;
        }
        String maker = byContent.get(List.of(name, digest));
        if (maker == null && last != null && known != null) {
            maker = last.hasFinalResults() ? known.maker() : last.signature();
        }
        if (maker == null) {
            RunRecord writer = writerByTime(name, file);
            maker = writer == null
                    ? ResultFile.NO_JOB
                    : writer.hasProvenance() ? writer.signature() : ResultFile.ANOTHER_JOB;
        }
        return new ResultFile(digest, maker);
    }

    /** Whether a file was last written while a record's job was running. */
    public boolean wasWrittenDuring(RunRecord record, Path file) {
        long written = file.toFile().lastModified();
        return written <= store.recordFile(record.id()).toFile().lastModified() && wasRunning(record, written);
    }

    /** For a file that a record does not name. */
    public boolean isAnothers(RunRecord record, String name, Path file, String digest) {
        return !wasWrittenDuring(record, file) && of(name, file, digest).isForeignTo(record.signature());
    }

    /** Where a record does not name a file, as before a column was added, only times can tell. */
    private @Nullable RunRecord writerByTime(String name, Path file) {
        if (byEnd == null) {
            byEnd = records.stream()
                    .collect(Collectors.groupingBy(
                            record -> store.recordFile(record.id()).toFile().lastModified(),
                            TreeMap::new,
                            Collectors.toList()));
        }
        long written = file.toFile().lastModified();
        return byEnd.tailMap(written).values().stream()
                .limit(MOST_AT_ONCE)
                .flatMap(List::stream)
                .filter(record -> ResultFile.in(record, name) == null && wasRunning(record, written))
                .findFirst()
                .orElse(null);
    }

    /** A record's times are whole seconds, and a file's clock may be a tick behind. */
    private static boolean wasRunning(RunRecord record, long millis) {
        try {
            return millis >= Instant.parse(record.text("started")).toEpochMilli() - 20
                    && millis < Instant.parse(record.text("ended")).toEpochMilli() + 1000;
        } catch (DateTimeParseException notKnown) {
            return false;
        }
    }
}
