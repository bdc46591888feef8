package dev.powerconf.run.internal.journal;

import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the result that an input had under other code, or before a rerun. It reads the whole store once more. */
public final class EarlierResults {
    private final Key.Maker digests = new Key.Maker("");
    private final KeyIndex places = new KeyIndex();
    private final KeyIndex ranks = new KeyIndex();
    private final LineReader reader;

    /** Of several results, that of the code which comes last in {@code used} counts. */
    public EarlierResults(Path folder, List<String> used) {
        List<JournalFile> files = new ArrayList<>();
        for (String name : Disk.list(folder)) {
            if (name.endsWith(JournalWriter.SUFFIX)) {
                LineScanner scanner = new LineScanner(folder.resolve(name));
                int number = files.size();
                scanner.scan(
                        (line, offset) -> {
                            if (!line.isFailure()) {
                                long rank = used.indexOf(line.code()) + 2L;
                                note(digests.of(line.raw("input")), Place.of(number, offset, false), rank);
                                note(line.lineage(), Place.of(number, offset, false), rank);
                            }
                        },
                        false);
                files.add(new JournalFile(folder.resolve(name), scanner.position()));
            }
        }
        reader = new LineReader(files);
    }

    private void note(@Nullable Key key, long place, long rank) {
        if (key != null && rank >= ranks.get(key)) {
            places.put(key, place);
            ranks.put(key, rank);
        }
    }

    public @Nullable Line ofInput(byte[] input) {
        return ofLineage(digests.of(input));
    }

    /** For a later stage, whatever output it was given. */
    public @Nullable Line ofLineage(Key lineage) {
        long place = places.get(lineage);
        return place == Place.NONE ? null : reader.read(place);
    }
}
