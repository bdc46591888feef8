package dev.powerconf.run.internal.system;

import dev.powerconf.export.internal.Digest;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Digests of the content of files and folders. A file is read again only once its size, its inode or one of its times
 * has changed; for a large file and a jar, that holds from one call of powerconf to the next. Thread-safe.
 */
public final class FileDigests {
    public static final String ABSENT = "absent";

    private static final int MOST_REMEMBERED = 100_000;

    /** A file this small is quickly read, so its times need not be trusted while they are recent. */
    private static final long SMALL = 1 << 16;

    private static final long LARGE = 1 << 20;

    /** All that changes when a file does, unless both changes fall into one tick of the file system's clock. */
    private record Stamp(String text, long size, boolean isRecent) {}

    private record Known(String stamp, String digest) {}

    /** Reads a file. */
    public interface Reading {
        String digest(Path file) throws IOException;
    }

    private final Map<Path, Known> known = new ConcurrentHashMap<>();
    private final @Nullable Path store;

    /** It keeps digests in the folder of a tool, if there is one. */
    public FileDigests(@Nullable Path store) {
        this.store = store;
    }

    /** Null where there is no such file. A folder counts with all the files below it. */
    public @Nullable String of(Path path) {
        return of(path, true);
    }

    /** As {@code files.sh} has it: {@link #ABSENT} for no file, and without pipes and broken links. */
    public String asShell(Path path) {
        return Objects.requireNonNullElse(of(path, false), ABSENT);
    }

    private @Nullable String of(Path path, boolean withSpecial) {
        try {
            if (!path.toFile().exists()) {
                return null;
            }
            if (!Files.isDirectory(path)) {
                // To read a pipe or a device would take from the solver what is meant for it.
                return Files.isRegularFile(path) ? ofFile(path) : withSpecial ? "special" : null;
            }
            SortedMap<String, String> digests = new TreeMap<>();
            for (Map.Entry<String, Path> each : filesBelow(path).entrySet()) {
                String digest = of(each.getValue(), withSpecial);
                if (withSpecial || digest != null) {
                    digests.put(each.getKey(), String.valueOf(digest));
                }
            }
            return Digest.of(digests.toString());
        } catch (NoSuchFileException absent) {
            return null;
        } catch (IOException e) {
            throw Disk.failure("read", path, e);
        }
    }

    private String ofFile(Path path) throws IOException {
        Stamp stamp = stamp(path);
        Known before = known.get(path);
        if (before != null && before.stamp.equals(stamp.text)) {
            return before.digest;
        }
        String digest = stamp.size < LARGE ? read(path) : kept(path, "content", FileDigests::read);
        if (known.size() < MOST_REMEMBERED && !(stamp.isRecent && stamp.size < SMALL)) {
            known.put(path, new Known(stamp.text, digest));
        }
        return digest;
    }

    /** What a slow reading gives, which is kept for as long as the file stays as it is. */
    public String kept(Path file, String kind, Reading reading) throws IOException {
        Stamp stamp = stamp(file);
        Path note = store == null ? null : store.resolve("digests").resolve(Digest.of(kind + file.toAbsolutePath()));
        String text = note == null ? null : Disk.read(note);
        if (text != null && text.startsWith(stamp.text + "\n")) {
            return text.substring(stamp.text.length() + 1);
        }
        String digest = reading.digest(file);
        if (note != null && store != null && Files.isDirectory(store) && !stamp.isRecent && stamp.equals(stamp(file))) {
            Disk.writeIfPossible(note, stamp.text + "\n" + digest);
        }
        return digest;
    }

    /** Differs after any write to a file or below a folder, even one that restores its content. */
    public static String stamps(Path path) {
        try {
            StringBuilder stamps = new StringBuilder();
            for (Path file : Files.isDirectory(path) ? filesBelow(path).values() : List.of(path)) {
                stamps.append(file).append(Files.exists(file) ? stamp(file).text : "");
            }
            return stamps.toString();
        } catch (IOException e) {
            return e.toString();
        }
    }

    private static Stamp stamp(Path file) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> facts =
                Files.readAttributes(file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
        FileTime modified = (FileTime) Objects.requireNonNull(facts.get("lastModifiedTime"));
        // Unlike the other time, no program can set this one back.
        FileTime changed = (FileTime) facts.getOrDefault("ctime", modified);
        long size = (Long) Objects.requireNonNull(facts.get("size"));
        long tickMillis = changed.to(TimeUnit.NANOSECONDS) % 1_000_000_000 == 0 ? 2000 : 50;
        return new Stamp(
                size + " " + modified.to(TimeUnit.NANOSECONDS) + " " + changed.to(TimeUnit.NANOSECONDS) + " "
                        + facts.get("ino"),
                size,
                Math.abs(System.currentTimeMillis() - changed.toMillis()) < tickMillis);
    }

    /** By their names from the folder, with {@code /} between the parts. Stored results are left out. */
    public static SortedMap<String, Path> filesBelow(Path folder) throws IOException {
        return filesBelow(folder, below -> {});
    }

    /** It also tells of each folder, before those in it. */
    static SortedMap<String, Path> filesBelow(Path folder, Consumer<Path> folders) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        Files.walkFileTree(
                folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
                        if (below.endsWith(".powerconf")) {
                            return FileVisitResult.SKIP_SUBTREE;
                        }
                        folders.accept(below);
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        files.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file);
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                        if (cause instanceof FileSystemLoopException || cause instanceof NoSuchFileException) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw cause;
                    }
                });
        return files;
    }

    /** The digests of some entries of a jar, which unlike the jar itself hold no time stamps. */
    public static SortedMap<String, String> ofEntries(ZipFile jar, Predicate<String> wanted) throws IOException {
        SortedMap<String, String> digests = new TreeMap<>();
        for (ZipEntry entry : jar.stream().toList()) {
            if (!entry.isDirectory() && wanted.test(entry.getName())) {
                digests.put(entry.getName(), of(jar.getInputStream(entry)));
            }
        }
        return digests;
    }

    public static String read(Path file) throws IOException {
        return of(Files.newInputStream(file));
    }

    /** It closes the stream. */
    public static String of(InputStream in) throws IOException {
        try (in) {
            MessageDigest digest = sha256();
            byte[] block = new byte[1 << 13];
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                digest.update(block, 0, length);
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        }
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
