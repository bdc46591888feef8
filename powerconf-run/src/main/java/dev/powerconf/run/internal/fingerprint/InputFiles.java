package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.run.internal.codec.PathForm;
import dev.powerconf.run.internal.system.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes each path of an input with the digest of its file, and notices a file that changes afterwards. For one thread.
 */
public final class InputFiles implements PathForm {
    /** A file whose content is no longer what was written of it. A digest is null where there is no file. */
    public record Change(
            Path path, @Nullable String before, @Nullable String after) {}

    private final PathNames names;
    private final Function<Path, @Nullable String> digests;
    private final Map<Path, @Nullable String> written = new HashMap<>();

    public InputFiles(PathNames names, Function<Path, @Nullable String> digests) {
        this.names = names;
        this.digests = digests;
    }

    @Override
    public String json(Path path) {
        if (!written.containsKey(path)) {
            written.put(path, digests.apply(path));
        }
        return json(path, written.get(path));
    }

    public String json(Path path, @Nullable String digest) {
        return "{\"path\":" + Json.quote(names.name(path)) + ",\"content\":"
                + (digest == null ? "null" : Json.quote(digest)) + "}";
    }

    @Override
    public Path resolve(String name) {
        return names.home().resolve(name);
    }

    /** Call it before each input. */
    public void forget() {
        written.clear();
    }

    /** Among the files of the last input. */
    public List<Change> changes() {
        if (written.isEmpty()) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>();
        written.forEach((path, before) -> changes.add(new Change(path, before, digests.apply(path))));
        changes.removeIf(change -> Objects.equals(change.before, change.after));
        return changes;
    }
}
