package dev.powerconf.run.internal.method;

import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.fingerprint.Surroundings;
import dev.powerconf.run.internal.journal.CodeNotes;
import dev.powerconf.run.internal.journal.EarlierResults;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.Line;
import dev.powerconf.run.internal.system.Changes;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A solver's code, with the store of its results. Close it once a batch has ended. */
final class StoredCode {
    final Code code;
    final Surroundings surroundings;
    final CodeNotes notes;
    final Journal journal;
    private final Path folder;
    private final Consumer<Problem> notices;
    private final Map<String, Optional<Map<String, String>>> partsByDigest = new HashMap<>();
    private @Nullable EarlierResults earlier;
    private boolean isNoted;

    StoredCode(Code code, Surroundings surroundings, Path folder, Consumer<Problem> notices) {
        this.code = code;
        this.surroundings = surroundings;
        this.folder = folder;
        this.notices = notices;
        this.notes = new CodeNotes(folder, code, notices);
        this.journal = Journal.open(folder, notes.digest(), notices);
        if (journal.hasResults() && !notes.storedSolver().equals(code.solver)) {
            notices.accept(Nodes.warning("the results in " + folder + " are from " + notes.storedSolver()
                    + ", and are used for " + code.solver
                    + " since the version is the same; if these differ, give each its own name or version"));
        }
    }

    /** Says why the stored results are not used. */
    void explain() {
        String other = journal.otherCode();
        if (!journal.hasResults() && other != null) {
            List<String> used = notes.used();
            notices.accept(Nodes.warning("the solver's code has changed"
                    + notes.changesFrom(used.isEmpty() ? other : used.get(used.size() - 1))
                    + ", so every instance is to be solved again; the results in " + folder
                    + " are kept for the code that gave them"));
        }
    }

    /** For a batch that has reused a result. */
    void warnOfUnkeyed(Collection<Path> filesBelowTrees) {
        if (!code.uncounted.isEmpty()) {
            notices.accept(Nodes.warning("the solver holds " + Spelling.list(code.uncounted) + ", which the results in "
                    + folder + " do not depend on; put what decides a result into the input, or into a final field"));
        }
        List<String> files = filesBelowTrees.stream()
                .filter(file -> code.data.stream()
                        .noneMatch(data -> Path.of(Disk.identity(file)).startsWith(Disk.identity(data.path()))))
                .map(Path::toString)
                .sorted()
                .toList();
        if (!files.isEmpty()) {
            notices.accept(Nodes.warning("a ConfigTree of the input names " + Changes.list(files)
                    + ", whose content the results in " + folder
                    + " do not depend on; if the solver reads it, bind it to a Path of the input, or depend on it"));
        }
    }

    /** Returns the place of the new line. */
    long append(Key key, Solution<?> solution, @Nullable Key lineage) {
        if (!isNoted) {
            notes.write();
            isNoted = true;
        }
        return journal.append(key, lines -> solution.line(lines, key, lineage), solution.failure() != null);
    }

    EarlierResults earlier() {
        if (earlier == null) {
            earlier = new EarlierResults(folder, notes.used());
        }
        return earlier;
    }

    /** What the code of a line was made of; null where that is not known. */
    @Nullable
    Map<String, String> partsOf(Line line) {
        return line.code().equals(notes.digest())
                ? code.parts
                : partsByDigest
                        .computeIfAbsent(line.code(), digest -> Optional.ofNullable(notes.parts(digest)))
                        .orElse(null);
    }

    void close(boolean notesUse) {
        if (notesUse && journal.hasResults() && journal.otherCode() != null) {
            notes.noteUse();
        }
        journal.release();
    }
}
