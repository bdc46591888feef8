package dev.powerconf.run.internal.records;

import dev.powerconf.export.internal.Digest;
import dev.powerconf.run.internal.tools.WorkDigest;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Gives each job the id of the record that holds its work, or else one that no other job or record has. */
public final class JobIds {
    /** An instance's id, and its {@link WorkDigest}. */
    public record Key(String id, String work) {}

    private final Set<Key> recorded = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    /** Records whose instances have had another id since an edit. */
    private final Map<String, Queue<String>> spareByWork = new HashMap<>();

    /** {@code renamed} gives today's work for one under which 1.1.0 recorded the same job. */
    public JobIds(Collection<RunRecord> records, Set<Key> planned, Map<String, String> renamed) {
        for (RunRecord record : records) {
            Key key = new Key(record.id(), renamed.getOrDefault(record.work(), record.work()));
            taken.add(key.id);
            if (planned.contains(key)) {
                recorded.add(key);
            } else {
                spareByWork
                        .computeIfAbsent(key.work, work -> new ArrayDeque<>())
                        .add(key.id);
            }
        }
    }

    /** Call it once for each planned key. */
    public String take(Key key) {
        if (recorded.contains(key)) {
            return key.id;
        }
        Queue<String> spare = spareByWork.get(key.work);
        if (spare != null && !spare.isEmpty()) {
            return spare.remove();
        }
        String id = key.id;
        while (!taken.add(id)) {
            id = Digest.of(id + key.work);
        }
        return id;
    }
}
