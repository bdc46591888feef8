package dev.powerconf.run.internal.journal;

import com.fasterxml.jackson.core.JsonParser;
import dev.powerconf.run.internal.codec.Json;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a code's digest was made of, kept to say later what has changed. No result depends on it. */
public record CodeNote(String solver, Map<String, String> parts) {
    private static Path file(Path folder, String digest) {
        return folder.resolve("code").resolve(digest + ".json");
    }

    public static void write(Path folder, Code code) {
        if (!Files.exists(file(folder, code.digest()))) {
            StringJoiner parts = new StringJoiner(",", "{", "}");
            code.parts().forEach((name, value) -> parts.add(Json.quote(name) + ":" + Json.quote(value)));
            Disk.writeOwn(
                    file(folder, code.digest()),
                    "{\"version\":1,\"solver\":" + Json.quote(code.solver()) + ",\"parts\":" + parts + "}\n");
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
        String solver = null;
        Map<String, String> parts = new LinkedHashMap<>();
        try (JsonParser in = Json.FACTORY.createParser(text == null ? "" : text)) {
            in.nextToken();
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                solver = name.equals("solver") ? in.getText() : solver;
                while (name.equals("parts") && in.nextFieldName() != null) {
                    parts.put(in.currentName(), String.valueOf(in.nextTextValue()));
                }
                in.skipChildren();
            }
            return solver == null ? null : new CodeNote(solver, parts);
        } catch (IOException damaged) {
            return null;
        }
    }
}
