package dev.powerconf.run.internal.journal;

import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a code's digest was made of, kept to say later what has changed. No result depends on it. */
public record CodeNote(String solver, Map<String, String> parts) {
    private static Path file(Path folder, String digest) {
        return folder.resolve("code").resolve(digest + ".json");
    }

    public static void write(Path folder, Code code) {
        if (!Files.exists(file(folder, code.digest()))) {
            Map<String, Object> note =
                    new TreeMap<>(Map.of("version", 1, "solver", code.solver(), "parts", code.parts()));
            Disk.writeOwn(file(folder, code.digest()), Json.write(note) + "\n");
        }
    }

    /** In brackets after a space, what differs from the code with that digest; nothing where that is not known. */
    public static String changes(Path folder, String digest, Code code) {
        CodeNote other = read(folder, digest);
        return other == null ? "" : " (" + code.differenceFrom(other.parts) + ")";
    }

    /** Null where it is absent or damaged. */
    static @Nullable CodeNote read(Path folder, String digest) {
        String text = Disk.read(file(folder, digest));
        try {
            Map<String, @Nullable Object> fields = Json.read(text == null ? "" : text);
            return fields.get("solver") instanceof String solver
                    ? new CodeNote(solver, Json.texts(fields.get("parts")))
                    : null;
        } catch (IOException damaged) {
            return null;
        }
    }
}
