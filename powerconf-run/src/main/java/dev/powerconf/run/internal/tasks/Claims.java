package dev.powerconf.run.internal.tasks;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.journal.JournalWriter;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.KeyIndex;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Slurm task that each key was last given to. An array's file has its code in the first line, and then a line of
 * keys for each task. Read and write them under the store's lock.
 */
final class Claims {
    /** @param time when it was made, as the names of result files start */
    record Claim(String time, TaskFiles files, int task, String code) {}

    private final KeyIndex index = new KeyIndex();
    private final List<Claim> claims = new ArrayList<>();
    private @Nullable String latestCode;

    Claims(Store store) {
        String[] names = Objects.requireNonNullElse(folder(store).toFile().list(), new String[0]);
        Stream.of(names).filter(name -> name.matches("\\d.*Z-.+")).sorted().forEach(name -> read(store, name));
    }

    private static Path folder(Store store) {
        return store.root().resolve("claims");
    }

    /** Returns the file, whose deletion takes the claims back. */
    static Path write(Store store, String array, String code, List<List<Key>> tasks) {
        Path file = folder(store).resolve(JournalWriter.now() + "-" + array);
        StringBuilder text = new StringBuilder(code).append('\n');
        tasks.forEach(keys -> text.append(keys.stream().map(Key::toString).collect(Collectors.joining(" ", "", "\n"))));
        Disk.writeOwn(file, text.toString());
        return file;
    }

    private void read(Store store, String name) {
        Path file = folder(store).resolve(name);
        List<String> lines =
                Objects.requireNonNullElse(Disk.read(file), "").lines().toList();
        TaskFiles files = new TaskFiles(store, name.substring(name.indexOf('-') + 1));
        for (int task = 0; task < lines.size() - 1; task++) {
            latestCode = lines.get(0);
            claims.add(new Claim(name.substring(0, name.indexOf('-')), files, task, lines.get(0)));
            for (String word : lines.get(task + 1).split(" ", -1)) {
                Key key = Key.parse(word);
                if (key == null) {
                    throw new Fault(
                                    "this list of a job array's instances is damaged; delete it once the array has ended")
                            .toException(file.toString());
                }
                index.put(key, claims.size());
            }
        }
    }

    @Nullable
    Claim of(Key key) {
        long number = index.get(key);
        return number == 0 ? null : claims.get((int) number - 1);
    }

    /** That of the last submission. */
    @Nullable
    String latestCode() {
        return latestCode;
    }
}
