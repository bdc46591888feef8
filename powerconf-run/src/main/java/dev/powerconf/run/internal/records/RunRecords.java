package dev.powerconf.run.internal.records;

import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Json;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The records of one tool. All are read once; after that, only those that are asked for. Thread-safe. */
public final class RunRecords {
    private final Store store;
    private final Map<String, RunRecord> known = new ConcurrentSkipListMap<>();

    public RunRecords(Store store) {
        this.store = store;
        for (String name : Disk.list(store.root().resolve("records"))) {
            if (name.endsWith(".json")) {
                read(name.replace(".json", ""));
            }
        }
    }

    /** As they were last read or written, in the order of their ids. */
    public Collection<RunRecord> known() {
        return known.values();
    }

    public @Nullable RunRecord known(String id) {
        return known.get(id);
    }

    public @Nullable RunRecord read(String id) {
        String text = Disk.read(store.recordFile(id));
        return known.compute(id, (same, before) -> text == null ? null : RunRecord.parse(text, store.recordFile(id)));
    }

    public void write(RunRecord record) {
        Disk.writeOwn(store.recordFile(record.id()), Json.write(record.fields()) + "\n");
        known.put(record.id(), record);
    }

    public void delete(String id) {
        Disk.delete(store.recordFile(id));
        known.remove(id);
    }
}
