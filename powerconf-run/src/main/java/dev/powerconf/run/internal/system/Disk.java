package dev.powerconf.run.internal.system;

import dev.powerconf.ConfigException;
import dev.powerconf.export.internal.OutputFiles;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.read.FileInput;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file operations of a launcher, with failures in the user's terms. */
public final class Disk {
    private Disk() {}

    /** The same for every path to one file, whether it exists yet or not. */
    public static String identity(Path file) {
        return new FileInput(file, null).identity();
    }

    public static void createFolder(Path folder) {
        try {
            if (!folder.toFile().isDirectory()) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw failure("create the folder", folder, e);
        }
    }

    /** Writes a file that is known to be no input, whole or not at all. */
    public static void write(Path file, String text) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            new OutputFiles(List.of()).write(file, text);
        } else {
            writeOwn(file, text);
        }
    }

    /** The same for a file that only powerconf writes, and so has no link to follow or permissions to keep. */
    public static void writeOwn(Path file, String text) {
        File draft = file.resolveSibling(".powerconf-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp")
                .toFile();
        try {
            ByteBuffer bytes = StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text.toCharArray()));
            try (OutputStream out = new FileOutputStream(draft)) {
                out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
            }
            Files.move(draft.toPath(), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failed) {
            draft.delete();
            // The long way makes the folder, or else says what is wrong.
            new OutputFiles(List.of()).write(file, text);
        }
    }

    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw failure("delete", file, e);
        }
    }

    /** The names in a folder that are not hidden, in order; none where there is no folder. */
    public static List<String> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException nothingYet) {
            return List.of();
        } catch (IOException e) {
            throw failure("read the folder", folder, e);
        }
    }

    public static @Nullable String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (NoSuchFileException absent) {
            return null;
        } catch (IOException e) {
            throw failure("read", file, e);
        }
    }

    public static ConfigException failure(String action, Path file, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof java.nio.file.FileAlreadyExistsException) {
            reason = "a file is in the way";
        } else if (cause instanceof java.nio.file.FileSystemException refused && refused.getReason() != null) {
            reason = refused.getReason();
        }
        return new Fault("cannot " + action + " " + file + ": " + reason).toException();
    }
}
