package dev.powerconf.run.internal.engine;

import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.slurm.Slurm;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one tool over one batch of instances, numbered from 0. A subclass for each kind of tool says what its
 * store holds of a job, and how a job is started.
 */
public abstract class Jobs implements AutoCloseable {
    public final String tool;
    public final Store store;
    public final Settings settings;
    public final RunWarnings warnings;
    final Slurm slurm;

    protected Jobs(String tool, Store store, Settings settings, RunWarnings warnings) {
        this.tool = tool;
        this.store = store;
        this.settings = settings;
        this.warnings = warnings;
        this.slurm = new Slurm(store.slurmFolder(), settings.slurmEnvironment, settings.polling);
    }

    public abstract int size();

    public abstract Instance instance(int job);

    /** The file that tells most of the job's latest attempt. */
    public abstract Path log(int job);

    /** Equal for jobs of which one is enough. */
    protected Object identity(int job) {
        return job;
    }

    /** Reads what other launchers have added. Returns the job arrays that Slurm is likely to be asked about. */
    protected abstract Collection<String> refresh();

    /** Null where the job has never been tried. */
    protected abstract @Nullable Attempt latest(int job);

    /** Has {@link #latest} show all that a holder wrote before it went. */
    protected void readLastWords(Attempt.Holder holder) {}

    /** Whether jobs that have succeeded are to run again. */
    protected abstract boolean repeats();

    /** Gives all errors and warnings that can be known before a job's files are written. It writes nothing. */
    protected abstract void check(Consumer<Problem> warn);

    /** Writes what these jobs need in order to start, and returns their scripts. Needs the lock. */
    protected abstract List<Path> prepare(List<Integer> due, StatusReader reader);

    protected abstract Worker newWorker(StatusReader reader);

    protected abstract JobArray.Content tasks(List<Integer> due);

    /** Called twice a second while workers run, and after the last. */
    protected void flush() {}

    /** Ends the batch. The tool stays open for further ones. */
    @Override
    public void close() {}
}
