package dev.powerconf.run.internal.journal;

import dev.powerconf.Location;
import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows where the lines of one code are, among all that any writer has put into a folder. Not thread-safe. */
public final class Journal {
    private static final int MOST_REPORTED = 10;

    private record Damage(
            Path file,
            long line,
            @Nullable Key key,
            @Nullable String version) {}

    private final Path folder;
    private final Code code;
    private final byte[] digest;
    private final Consumer<Problem> notices;

    private final KeyIndex index = new KeyIndex();
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, Source> sources = new HashMap<>();
    private final List<Damage> damages = new ArrayList<>();
    private @Nullable Path ownFile;

    private boolean hasResults;
    private @Nullable String latestOtherCode;

    /** It reads what is there. */
    public Journal(Path folder, Code code, Consumer<Problem> notices) {
        this.folder = folder;
        this.code = code;
        this.digest = code.digest().getBytes(StandardCharsets.US_ASCII);
        this.notices = notices;
        refresh();
    }

    /** The {@link Place} of each key's first result, or else of its latest failure. Negative values are left alone. */
    public KeyIndex index() {
        return index;
    }

    /** By the numbers that places use. */
    public List<JournalFile> files() {
        return files.stream()
                .map(file -> new JournalFile(
                        file,
                        sources.containsKey(file)
                                ? sources.get(file).scanner.position()
                                : file.toFile().length()))
                .toList();
    }

    public Path file(long place) {
        return files.get(Place.file(place));
    }

    /** Numbers the file of this run's own writer, whose lines need no reading. */
    public int adopt(JournalWriter writer) {
        ownFile = writer.file();
        files.add(ownFile);
        return files.size() - 1;
    }

    /** Reads what other writers have added. */
    public void refresh() {
        for (Path file : list()) {
            if (!file.equals(ownFile)) {
                Source source = sources.computeIfAbsent(file, Source::new);
                source.scanner.scan(source);
            }
        }
        reportDamage();
    }

    private List<Path> list() {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path file : entries) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(JournalWriter.SUFFIX) && !name.startsWith(".")) {
                    found.add(file);
                }
            }
        } catch (NoSuchFileException nothingYet) {
            return found;
        } catch (IOException e) {
            throw Disk.failure("read the folder", folder, e);
        }
        Collections.sort(found);
        return found;
    }

    private final class Source implements LineScanner.Listener {
        private final LineScanner scanner;
        private final int number = files.size();

        Source(Path file) {
            scanner = new LineScanner(file);
            files.add(file);
        }

        @Override
        public void sound(Line line, long offset) {
            Key key = line.key();
            if (key == null || !line.isOf(digest)) {
                latestOtherCode = line.isFailure() ? latestOtherCode : line.code();
                return;
            }
            long known = index.get(key);
            if (known == Place.NONE || Place.isFailed(known)) {
                index.put(key, Place.of(number, offset, line.isFailure()));
            }
            hasResults |= !line.isFailure();
        }

        @Override
        public void damaged(Line line, long lineNumber) {
            damages.add(new Damage(files.get(number), lineNumber, line.key(), line.otherVersion()));
        }
    }

    /** A line whose result has been computed again has done its harm, and is not brought up any more. */
    private void reportDamage() {
        damages.removeIf(damage -> damage.key != null && Place.isDone(index.get(damage.key)));
        for (Damage damage : damages.subList(0, Math.min(MOST_REPORTED, damages.size()))) {
            String cause = damage.version == null
                    ? "this stored result is damaged"
                    : "this stored result has version " + damage.version + ", and this powerconf reads version 1";
            notices.accept(new Problem(
                    Problem.Severity.WARNING,
                    new Location(damage.file.toString(), (int) Math.min(damage.line, Integer.MAX_VALUE), 1),
                    "",
                    cause + ", so its instance counts as not solved; the line may be deleted",
                    List.of()));
        }
        if (damages.size() > MOST_REPORTED) {
            notices.accept(
                    Nodes.warning("and " + (damages.size() - MOST_REPORTED) + " more stored results cannot be read"));
        }
        damages.clear();
    }

    /** Says why the stored results are not used, or why they may not be this solver's. */
    public void explain() {
        String where = "the results in " + folder;
        if (!hasResults && latestOtherCode != null) {

            notices.accept(Nodes.warning("the solver's code has changed"
                    + CodeNote.changes(folder, latestOtherCode, code)
                    + ", so every instance is to be solved again; " + where + " are kept for the code that gave them"));
        }
        CodeNote own = hasResults ? CodeNote.read(folder, code.digest()) : null;
        if (own != null && !own.solver().equals(code.solver())) {
            notices.accept(Nodes.warning(where + " are from " + own.solver() + ", and are used for " + code.solver()
                    + " since the version is the same; if these differ, give each its own name or version"));
        }
        if (hasResults && !code.uncounted().isEmpty() && !code.isVersioned()) {
            notices.accept(Nodes.warning("the solver holds " + Spelling.list(code.uncounted()) + ", which " + where
                    + " do not depend on; put what decides a result into the input, or give the experiment a version"));
        }
    }
}
