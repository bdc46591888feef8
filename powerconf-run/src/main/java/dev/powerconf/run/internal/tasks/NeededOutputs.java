package dev.powerconf.run.internal.tasks;

import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.LineReader;
import dev.powerconf.run.internal.journal.Place;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a task the outputs of an earlier stage. A job that itself waited for outputs had no key at submission, so its
 * task leaves a link from the provisional key to the true one.
 */
final class NeededOutputs {
    private final Journal journal;
    private final LineReader lines;
    private final Map<String, String> links = new HashMap<>();

    NeededOutputs(Store store, String code) {
        journal = Journal.open(store.root(), code, System.err::println);
        journal.reopen();
        lines = new LineReader(journal.files());
        for (String name : Disk.list(linkFolder(store))) {
            Objects.requireNonNullElse(Disk.read(linkFolder(store).resolve(name)), "")
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .filter(keys -> keys.length == 2 && Key.parse(keys[1]) != null)
                    .forEach(keys -> links.put(keys[0], keys[1]));
        }
    }

    static Path linkFolder(Store store) {
        return store.root().resolve("links");
    }

    boolean has(Key key) {
        return Place.isDone(journal.place(key));
    }

    /** Null where that job has not succeeded. */
    byte @Nullable [] output(String keyAtSubmission) {
        Key key = Key.parse(links.getOrDefault(keyAtSubmission, keyAtSubmission));
        return key == null || !has(key) ? null : lines.read(journal.place(key)).raw("output");
    }
}
