package dev.powerconf.run.internal.records;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Json;
import java.io.File;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The records of one tool. All are read once; after that, only those that are asked for. Thread-safe. */
public final class RunRecords {
    public final ResultMakers makers;
    private final Store store;
    private final Map<String, RunRecord> known = new ConcurrentSkipListMap<>();

    /** The id of the record of each work that was last run or used. */
    private final Map<String, RunRecord> lastUsed = new ConcurrentHashMap<>();

    /** The names of watched files that have changed during a job. */
    private final Set<String> changedByJobs = ConcurrentHashMap.newKeySet();

    /** It knows of none until {@link #readAll}. */
    public RunRecords(Store store) {
        this.store = store;
        this.makers = new ResultMakers(store, known.values());
    }

    public RunRecords readAll() {
        for (String name : Disk.list(store.root().resolve("records"))) {
            if (name.endsWith(".json")) {
                read(name.replace(".json", ""));
            }
        }
        return this;
    }

    /** As they were last read or written, in the order of their ids. */
    public Collection<RunRecord> known() {
        return known.values();
    }

    public @Nullable RunRecord known(String id) {
        return known.get(id);
    }

    /** Of the stage's jobs that differ only in what they were made from, the one that succeeded and was last in use. */
    public @Nullable RunRecord lastUsed(String work) {
        RunRecord last = lastUsed.get(work);
        RunRecord now = last == null ? null : known.get(last.id());
        return now != null && now.isDone() ? now : null;
    }

    public boolean hasChangedDuringJob(String name) {
        return changedByJobs.contains(name);
    }

    public @Nullable RunRecord read(String id) {
        String text = Disk.read(store.recordFile(id));
        if (text == null) {
            known.remove(id);
            return null;
        }
        return note(id, RunRecord.parse(text, store.recordFile(id)));
    }

    private RunRecord note(String id, RunRecord record) {
        known.put(id, record);
        makers.note(record);
        if (record.isDone()) {
            lastUsed.merge(record.work(), record, (old, now) -> now.claimed() >= old.claimed() ? now : old);
        }
        record.texts("found").forEach((name, digest) -> {
            if (digest.equals("changed")) {
                changedByJobs.add(name);
            }
        });
        return record;
    }

    public void write(RunRecord record) {
        Disk.writeOwn(store.recordFile(record.id()), Json.write(record.fields()) + "\n");
        note(record.id(), record);
    }

    /** Writes a record that keeps its time, which tells whether a file that it does not name is newer than its job. */
    public void amend(RunRecord record) {
        File file = store.recordFile(record.id()).toFile();
        long time = file.lastModified();
        write(record);
        file.setLastModified(time);
    }

    /** The same for a reader, who may have no right to write. */
    public RunRecord amendIfPossible(RunRecord record) {
        try {
            amend(record);
        } catch (ConfigException readOnly) {
            note(record.id(), record);
        }
        return record;
    }

    public void delete(String id) {
        Disk.delete(store.recordFile(id));
        known.remove(id);
    }
}
