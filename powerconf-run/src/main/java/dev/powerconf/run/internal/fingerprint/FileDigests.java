package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.export.internal.Digest;
import dev.powerconf.run.internal.system.Disk;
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
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Digests of the content of files and folders. A file is read again only once its size or time has changed.
 * Thread-safe.
 */
public final class FileDigests {
    private static final int MOST_REMEMBERED = 100_000;

    /** Within this time of a change, another may leave the time stamp as it is. */
    private static final long TICK_MILLIS = 2000;

    /** A file this small is quickly read, so that its time stamp need not be trusted while it is recent. */
    private static final long SMALL = 1 << 16;

    private record Known(List<Object> stamp, String digest) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    /** Null where there is no such file. A folder counts with all the files below it. */
    public @Nullable String of(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isDirectory()) {
                // To read a pipe or a device would take from the solver what is meant for it.
                return file.isRegularFile() ? ofFile(path, file) : "special";
            }
            SortedMap<String, String> digests = new TreeMap<>();
            for (Map.Entry<String, Path> each : filesBelow(path).entrySet()) {
                digests.put(each.getKey(), String.valueOf(of(each.getValue())));
            }
            return Digest.of(digests.toString());
        } catch (NoSuchFileException absent) {
            return null;
        } catch (IOException e) {
            throw Disk.failure("read", path, e);
        }
    }

    private String ofFile(Path path, BasicFileAttributes file) throws IOException {
        List<Object> stamp = List.of(file.size(), file.lastModifiedTime(), String.valueOf(file.fileKey()));
        Known before = known.get(path);
        if (before != null && before.stamp.equals(stamp)) {
            return before.digest;
        }
        boolean recent =
                Math.abs(System.currentTimeMillis() - file.lastModifiedTime().toMillis()) < TICK_MILLIS;
        try (InputStream in = Files.newInputStream(path)) {
            String digest = of(in);
            if (known.size() < MOST_REMEMBERED && !(recent && file.size() < SMALL)) {
                known.put(path, new Known(stamp, digest));
            }
            return digest;
        }
    }

    /** By their names from the folder, with {@code /} between the parts. Stored results are left out. */
    static SortedMap<String, Path> filesBelow(Path folder) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        Files.walkFileTree(
                folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
                        return below.endsWith(".powerconf") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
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
    static SortedMap<String, String> ofEntries(Path jar, Predicate<String> wanted) throws IOException {
        SortedMap<String, String> digests = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        digests.put(entry.getName(), of(in));
                    }
                }
            }
        }
        return digests;
    }

    static String of(InputStream in) throws IOException {
        MessageDigest digest = sha256();
        byte[] block = new byte[1 << 13];
        for (int length = in.read(block); length >= 0; length = in.read(block)) {
            digest.update(block, 0, length);
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
