package dev.powerconf.run.internal.store;

import dev.powerconf.export.internal.Digest;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The folder {@code .powerconf/TOOL}: records, logs, and the lock under which launchers claim instances. */
public final class Store {
    /** A file lock belongs to the whole process, so its threads must take turns as well. */
    private static final Object THREADS = new Object();

    private final Path root;

    public Store(Path folder, String tool) {
        this.root = folder.resolve(".powerconf").resolve(requireName(tool, "tool"));
    }

    public static String requireName(String name, String kind) {
        if (name.isEmpty() || name.matches("\\.\\.?|(?s).*[/\\p{Cntrl}].*")) {
            throw new Fault("the " + kind + " " + Spelling.quote(name) + " needs a name that can be a folder's")
                    .toException();
        }
        return name;
    }

    public Path root() {
        return root;
    }

    public Path recordFile(String id) {
        return root.resolve("records").resolve(id + ".json");
    }

    public Path log(String id) {
        return logFolder().resolve(id + ".log");
    }

    /** The shell text with which a Slurm task runs one job. */
    public Path callFile(String id) {
        return callFolder().resolve(id + ".sh");
    }

    /** Holds the id of the job for which a script or a rendered file was last written. */
    public Path ownerFile(Path file) {
        return root.resolve("owners").resolve(Digest.of(Disk.identity(file)));
    }

    public Path logFolder() {
        return root.resolve("logs");
    }

    public Path callFolder() {
        return root.resolve("jobs");
    }

    public Path slurmFolder() {
        return root.resolve("slurm");
    }

    public @Nullable RunRecord read(String id) {
        String text = Disk.read(recordFile(id));
        return text == null ? null : RunRecord.parse(text, recordFile(id));
    }

    /** By id. */
    public SortedMap<String, RunRecord> readAll() {
        SortedMap<String, RunRecord> records = new TreeMap<>();
        Path folder = root.resolve("records");
        if (!Files.isDirectory(folder)) {
            return records;
        }
        try (java.nio.file.DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.json")) {
            for (Path file : files) {
                String id = String.valueOf(file.getFileName()).replace(".json", "");
                RunRecord record = read(id);
                if (record != null) {
                    records.put(id, record);
                }
            }
        } catch (IOException e) {
            throw Disk.failure("read", folder, e);
        }
        return records;
    }

    public void write(RunRecord record) {
        Disk.writeOwn(recordFile(record.id()), record.toJson());
    }

    /** Puts back the text of a record, or its absence. */
    public void restore(String id, @Nullable String text) {
        if (text != null) {
            Disk.writeOwn(recordFile(id), text);
        } else {
            Disk.delete(recordFile(id));
        }
    }

    /** Says whether a file was last written between the first launch, which made the lock, and the latest record. */
    public boolean wasChangedDuringRuns(Path file) {
        long changed = file.toFile().lastModified();
        return changed > root.resolve("lock").toFile().lastModified()
                && changed <= root.resolve("records").toFile().lastModified();
    }

    public boolean canBeLocked() {
        return Files.isWritable(root.resolve("lock"));
    }

    /** The system frees the lock when its holder dies, so that none is ever left behind. Calls may not be nested. */
    public <T> T locked(Supplier<T> action) {
        Disk.createFolder(root);
        Path lock = root.resolve("lock");
        synchronized (THREADS) {
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                return action.get();
            } catch (IOException e) {
                throw Disk.failure("lock", lock, e);
            }
        }
    }
}
