package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.system.Disk;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The class files of a folder or a jar, as one class loader has them. A compiler may replace them while a program runs,
 * so they are digested once and loaded at that time: the digests then stay those of the code that runs.
 */
public final class ClassFiles {
    private static final String SUFFIX = ".class";
    private static final Map<ClassLoader, Map<Path, SortedMap<String, String>>> PINNED = new WeakHashMap<>();

    private ClassFiles() {}

    static boolean isOfTheJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
    }

    /** The folder or the jar that holds a class; null where it is in neither. */
    public static @Nullable Path location(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL place = source == null ? null : source.getLocation();
        return place == null ? null : file(place);
    }

    public static @Nullable Path file(URL place) {
        if (!place.getProtocol().equals("file")) {
            return null;
        }
        try {
            return Path.of(place.toURI());
        } catch (URISyntaxException | IllegalArgumentException unescaped) {
            // A class loader may have been given a folder with a bare space in its URL.
            return new File(URLDecoder.decode(place.getPath().replace("+", "%2B"), StandardCharsets.UTF_8)).toPath();
        }
    }

    /** The digest of each class file that is beside a class, by its name. */
    static synchronized SortedMap<String, String> beside(Class<?> type) {
        Path location = location(type);
        if (location == null) {
            throw new Fault("the class " + type.getName() + " is in no folder or jar, so an edit to it would go"
                            + " unnoticed; give the experiment a version, and change that with the code")
                    .toException();
        }
        return PINNED.computeIfAbsent(type.getClassLoader(), loader -> new HashMap<>())
                .computeIfAbsent(location, first -> pin(location, type.getClassLoader()));
    }

    private static SortedMap<String, String> pin(Path location, ClassLoader loader) {
        try {
            if (!Files.isDirectory(location)) {
                requireAsAtStart(location, loader);
                return ofFile(location);
            }
            SortedMap<String, String> digests = new TreeMap<>();
            for (Map.Entry<String, Path> file : FileDigests.filesBelow(location).entrySet()) {
                if (file.getKey().endsWith(SUFFIX)) {
                    requireAsAtStart(file.getValue(), loader);
                    digests.put(file.getKey(), digest(file.getValue()));
                    load(file.getKey(), loader);
                }
            }
            return digests;
        } catch (IOException e) {
            throw Disk.failure("read", location, e);
        }
    }

    private static SortedMap<String, String> ofFile(Path file) throws IOException {
        try {
            return FileDigests.ofEntries(file, name -> name.endsWith(SUFFIX));
        } catch (ZipException noJar) {
            // The classes of "java Model.java" come from that file.
            return new TreeMap<>(Map.of(String.valueOf(file.getFileName()), digest(file)));
        }
    }

    private static String digest(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return FileDigests.of(in);
        }
    }

    /** A class of the program's own class path may have been loaded before its file was replaced. */
    private static void requireAsAtStart(Path file, ClassLoader loader) throws IOException {
        if (loader != ClassLoader.getSystemClassLoader()) {
            return;
        }
        long changed = Files.getLastModifiedTime(file).toMillis();
        if (changed > ManagementFactory.getRuntimeMXBean().getStartTime() && changed <= System.currentTimeMillis()) {
            throw new Fault(file + " was written after this program had started, so it may not be the code that"
                            + " runs; start the program again")
                    .toException();
        }
    }

    private static void load(String file, ClassLoader loader) {
        try {
            Class.forName(file.substring(0, file.length() - SUFFIX.length()).replace('/', '.'), false, loader);
        } catch (ClassNotFoundException | LinkageError | SecurityException unusable) {
            // Then the solver cannot use it either.
        }
    }
}
