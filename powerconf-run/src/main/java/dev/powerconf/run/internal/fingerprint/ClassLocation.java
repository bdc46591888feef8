package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.FileDigests;
import dev.powerconf.run.internal.system.Json;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A folder or a jar that holds classes.
 *
 * @param path null for a jar inside another, as Spring Boot has them
 * @param nested the address of such a jar; else empty
 */
public record ClassLocation(@Nullable Path path, String nested) {
    /** Null where the class is in neither. */
    static @Nullable ClassLocation of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL place = source == null ? null : source.getLocation();
        return place == null ? null : of(place, "");
    }

    /** Of the resource with this name and address. */
    static @Nullable ClassLocation of(URL address, String name) {
        Path file = file(address);
        if (file != null) {
            for (long depth = name.isEmpty()
                            ? 0
                            : name.chars().filter(c -> c == '/').count() + 1;
                    depth > 0;
                    depth--) {
                file = Objects.requireNonNull(file.getParent());
            }
            return new ClassLocation(Path.of(Disk.identity(file)), "");
        }
        String text = address.toString();
        if (!address.getProtocol().equals("jar") || !text.contains("!/")) {
            return null;
        }
        String jar = text.substring("jar:".length(), text.lastIndexOf("!/"));
        return jar.startsWith("file:") && !jar.contains("!/")
                ? new ClassLocation(Path.of(Disk.identity(decoded(jar.substring("file:".length())))), "")
                : new ClassLocation(null, "jar:" + jar + "!/");
    }

    /** Null where it is no plain file. */
    public static @Nullable Path file(URL place) {
        return place.getProtocol().equals("file") ? decoded(place.getPath()) : null;
    }

    private static Path decoded(String path) {
        try {
            return new File(URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8)).toPath();
        } catch (IllegalArgumentException unescaped) {
            return new File(path).toPath();
        }
    }

    boolean isFolder() {
        return path != null && Files.isDirectory(path);
    }

    /** The digest of each class file of a jar, by its name. */
    SortedMap<String, String> classesOfJar(FileDigests digests) throws IOException {
        if (path == null) {
            // The loader shares this jar, so it stays open.
            return classesOf(((JarURLConnection) URI.create(nested).toURL().openConnection()).getJarFile());
        }
        return Json.texts(Json.read(digests.kept(path, "classes", file -> {
            try (ZipFile jar = new ZipFile(file.toFile())) {
                return Json.write(classesOf(jar));
            } catch (ZipException noJar) {
                // The classes of "java Model.java" come from that file.
                return Json.write(Map.of(String.valueOf(file.getFileName()), FileDigests.read(file)));
            }
        })));
    }

    private static SortedMap<String, String> classesOf(ZipFile jar) throws IOException {
        return FileDigests.ofEntries(jar, name -> name.endsWith(".class"));
    }

    /** Where a resource would be in it. */
    URL address(String name) throws IOException {
        String root = path == null ? nested : isFolder() ? path.toUri().toString() : "jar:" + path.toUri() + "!/";
        return URI.create(root
                        + URLEncoder.encode(name, StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("%2F", "/"))
                .toURL();
    }

    @Override
    public String toString() {
        return path == null
                ? nested.replaceAll(".*!(?=.*!)|!/$", "")
                : Disk.fromHere(path).toString();
    }
}
