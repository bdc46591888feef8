package dev.powerconf.run;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Sweep;
import dev.powerconf.export.Progress;
import dev.powerconf.run.internal.engine.Settings;
import dev.powerconf.run.internal.report.View;
import dev.powerconf.run.internal.search.FileSearch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs the search under {@code /powerconf-search/NAME} for each instance of a sweep, here or on Slurm. Immutable: each
 * setting returns a new runner.
 *
 * <pre>{@code
 * SearchRunner.of(Powerconf.load(Path.of("study.yml")), "threshold").jobs(4).run().report();
 * }</pre>
 *
 * <p>Bad input throws {@link dev.powerconf.ConfigException}. A search that finds nothing is an {@link Answer} with a
 * status that says why.
 */
public final class SearchRunner {
    private final Sweep sweep;
    private final String name;
    private final Settings settings;
    private final boolean onSlurm;

    private SearchRunner(Sweep sweep, String name, Settings settings, boolean onSlurm) {
        this.sweep = sweep;
        this.name = name;
        this.settings = settings;
        this.onSlurm = onSlurm;
    }

    /** Returns a runner of one search, in the current folder. */
    public static SearchRunner of(Sweep sweep, String name) {
        return new SearchRunner(sweep, name, new Settings(), false);
    }

    SearchRunner with(Consumer<Settings> change) {
        return new SearchRunner(sweep, name, settings.with(change), onSlurm);
    }

    /** Sets the folder that holds the records, and that relative paths in the file start from. */
    public SearchRunner in(Path folder) {
        return with(next -> next.folder = folder);
    }

    /** Sets how many points are run at a time on this machine; by default one for each core. */
    public SearchRunner jobs(int jobs) {
        Runner.require(jobs > 0, "jobs");
        return with(next -> next.jobs = jobs);
    }

    /** Sets how long one point may take on this machine before it counts as failed; by default there is no limit. */
    public SearchRunner timeout(Duration timeout) {
        Runner.require(timeout.compareTo(Duration.ZERO) > 0, "timeout");
        return with(next -> next.timeout = timeout);
    }

    /** Submits the next points of all searches as one job array, waits for it, and so on. */
    public SearchRunner onSlurm() {
        return new SearchRunner(sweep, name, settings, true);
    }

    /** Sets how many tasks Slurm may run at a time; by default there is no limit. */
    public SearchRunner throttle(int tasks) {
        Runner.require(tasks > 0, "throttle");
        return with(next -> next.throttle = tasks);
    }

    /** Sets how many points one Slurm task runs, one after another; by default one. */
    public SearchRunner perTask(int points) {
        Runner.require(points > 0, "perTask");
        return with(next -> next.perTask = points);
    }

    /** Refuses to replace one more input, such as a file of extension functions. */
    public SearchRunner protect(Path input) {
        return with(next -> next.inputs =
                Stream.concat(next.inputs.stream(), Stream.of(input)).toList());
    }

    /** Sets who hears how many searches have ended. */
    public SearchRunner onProgress(Progress progress) {
        return with(next -> next.progress = progress);
    }

    /**
     * Runs the searches, and returns when they have ended. The input of an answer is its instance's tree. It has no
     * output; the report has the columns at the answer.
     */
    public Answers<ConfigTree, Void> run() {
        FileSearch.Outcome outcome = new FileSearch(sweep, name, settings.folder).run(settings, onSlurm);
        return new Answers<>(
                sweep,
                outcome.found(),
                search -> new Answer<>(outcome.found().get(search), Instance::tree, null),
                () -> new View(outcome.table(), null, List.of("search", name), List.of()),
                settings.inputs);
    }
}
