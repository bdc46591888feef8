package dev.powerconf.run.internal.journal;

import dev.powerconf.Problem;
import dev.powerconf.export.internal.Digest;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Json;
import dev.powerconf.run.internal.tools.Nodes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The folder {@code code} of a store: what each code's digest was made of, and which was in use last. */
public final class CodeNotes {
    /**
     * One file of it.
     *
     * @param isComplete false for a note of 1.1.0, which knew fewer parts
     * @param storedAs the digest that the lines of this code have, if that is another
     */
    private record Note(
            String solver,
            Map<String, String> parts,
            boolean isComplete,
            @Nullable String storedAs) {}

    private final Path folder;
    private final Code code;
    private final String digest;
    private final @Nullable Note own;

    /** It finds the digest that the results of some code are stored under. */
    public CodeNotes(Path store, Code code, Consumer<Problem> notices) {
        this.folder = store.resolve("code");
        this.code = code;
        String plain = code.digest();
        Note note = read(plain);
        if (note == null || !note.isComplete) {
            this.digest = adoptOrElse(plain, notices);
        } else {
            // Results of 1.1.0 may have taken this digest, with further parts.
            this.digest =
                    note.storedAs != null ? note.storedAs : note.parts.equals(code.parts) ? plain : Digest.of(plain);
        }
        this.own = digest.equals(plain) ? note : read(digest);
    }

    /** Results that 1.1.0 stored for the same code keep their digest, which from now on stands for all of its parts. */
    private String adoptOrElse(String plain, Consumer<Problem> notices) {
        String former = code.formerDigest();
        Note note = former.equals(plain) ? null : read(former);
        if (note == null || note.isComplete) {
            return plain;
        }
        // In this order, an adoption that is cut off still holds.
        Disk.writeIfPossible(file(plain), json(note.solver, former));
        Disk.writeIfPossible(file(former), json(note.solver, null));
        if (code.hasNewParts()) {
            notices.accept(Nodes.warning("the results in " + folder.getParent()
                    + " that an earlier release stored could not be" + " checked against "
                    + code.differenceFrom(note.parts) + "; they are taken as fresh, and are checked from now on"));
        }
        return former;
    }

    /** What the keys and the lines of this code have. */
    public String digest() {
        return digest;
    }

    private Path file(String name) {
        return folder.resolve(name + ".json");
    }

    private String json(String solver, @Nullable String storedAs) {
        Map<String, Object> fields =
                new TreeMap<>(Map.of("version", 1, "complete", true, "solver", solver, "parts", code.parts));
        if (storedAs != null) {
            fields.put("stored_as", storedAs);
        }
        return Json.write(fields) + "\n";
    }

    /** Before the first result of this code is stored. */
    public void write() {
        if (!Files.exists(file(digest))) {
            Disk.writeOwn(file(digest), json(code.solver, null));
        }
    }

    /** Null where it is absent or damaged. */
    private @Nullable Note read(String name) {
        try {
            Map<String, @Nullable Object> fields = Json.read(Objects.requireNonNullElse(Disk.read(file(name)), ""));
            return fields.get("solver") instanceof String solver
                    ? new Note(
                            solver,
                            Json.texts(fields.get("parts")),
                            fields.containsKey("complete"),
                            fields.get("stored_as") instanceof String other ? other : null)
                    : null;
        } catch (IOException damaged) {
            return null;
        }
    }

    /** What the code with some digest was made of; null where that is not known. */
    public @Nullable Map<String, String> parts(String other) {
        Note note = read(other);
        return note == null ? null : note.isComplete ? note.parts : code.completed(note.parts);
    }

    /** In brackets after a space, what differs from the code with that digest; nothing where that is not known. */
    public String changesFrom(String other) {
        Map<String, String> parts = parts(other);
        return parts == null ? "" : " (" + code.differenceFrom(parts) + ")";
    }

    /** The method that the stored results are from, which with a version may be another. */
    public String storedSolver() {
        return own == null ? code.solver : own.solver;
    }

    /** Digests in the order in which their results were last used. */
    public List<String> used() {
        return Objects.requireNonNullElse(Disk.read(folder.resolve("used")), "")
                .lines()
                .toList();
    }

    /** So that, after going back to this code and editing it again, it is its results that are accepted. */
    public void noteUse() {
        List<String> used = new ArrayList<>(used());
        if (used.isEmpty() || !used.get(used.size() - 1).equals(digest)) {
            used.remove(digest);
            used.add(digest);
            Disk.writeIfPossible(folder.resolve("used"), String.join("\n", used) + "\n");
        }
    }
}
