package dev.powerconf.run;

import dev.powerconf.Sweep;
import dev.powerconf.export.Progress;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.fingerprint.SolverIdentity;
import dev.powerconf.run.internal.solving.Pool;
import dev.powerconf.run.internal.solving.Recipe;
import dev.powerconf.run.internal.solving.Trial;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java method that is called for each instance of a sweep, with its results kept by what produced them. Immutable:
 * each setting returns a new experiment.
 *
 * <pre>{@code
 * Results<Rod, Peak> results = Experiment.of(Rod.class, Peak.class, Solver::solve)
 *         .in(Path.of("runs"))
 *         .jobs(8)
 *         .run(Powerconf.load(path));
 * results.report().write(Path.of("peaks.csv"), Report.Format.CSV);
 * }</pre>
 *
 * <p>A stored result is used again where the bound input, the files that its paths name, and the solver's code are the
 * same. The code is the class files in the folders or jars that hold the solver and the two types. The solver must
 * depend on nothing else, such as a static variable or a file that {@link #dependsOn} does not name.
 *
 * <p>Bad input, and a store that cannot be read or written, throw {@link dev.powerconf.ConfigException}. Warnings go to
 * the listener of the sweep's loader.
 *
 * @param <I> the input, a {@code @ConfigNode} type
 * @param <O> the output, a {@code @ConfigNode} type
 */
public final class Experiment<I, O> {
    /**
     * Computes the output of one input. It is serializable only so that the method behind a lambda can be told from
     * others; nothing is ever serialized.
     *
     * @param <I> the input
     * @param <O> the output
     */
    @FunctionalInterface
    public interface Solver<I, O> extends Serializable {
        /** Returns the output. Whatever it throws fails this instance alone. */
        O solve(I input) throws Exception;
    }

    private final Recipe<I, O> recipe;
    private final @Nullable Path folder;
    private final String name;
    private final int jobs;
    private final Progress progress;

    private Experiment(Recipe<I, O> recipe, @Nullable Path folder, String name, int jobs, Progress progress) {
        this.recipe = recipe;
        this.folder = folder;
        this.name = name;
        this.jobs = jobs;
        this.progress = progress;
    }

    /** Returns an experiment that stores nothing, and solves one instance at a time. */
    public static <I, O> Experiment<I, O> of(Class<I> input, Class<O> output, Solver<? super I, ? extends O> solver) {
        Recipe<I, O> recipe = new Recipe<>(input, output, solver::solve, SolverIdentity.of(solver), null, List.of());
        return new Experiment<>(recipe.requireBinders(), null, output.getSimpleName(), 1, (done, total) -> {});
    }

    /** Stores the results in {@code .powerconf/NAME} below a folder. */
    public Experiment<I, O> in(Path folder) {
        return new Experiment<>(recipe, folder, name, jobs, progress);
    }

    /** Sets the name of the store; by default the simple name of the output type. */
    public Experiment<I, O> named(String name) {
        return new Experiment<>(recipe, folder, Store.requireName(name, "experiment"), jobs, progress);
    }

    /** Lets a text stand for the class files: results then outlive an edit to the solver, until this text changes. */
    public Experiment<I, O> version(String text) {
        return new Experiment<>(recipe.withVersion(Objects.requireNonNull(text)), folder, name, jobs, progress);
    }

    /** Adds the content of a file, a folder or a jar to the code, so that an edit to it has everything solved again. */
    public Experiment<I, O> dependsOn(Path path) {
        return new Experiment<>(recipe.dependingOn(path), folder, name, jobs, progress);
    }

    /** Sets how many threads call the solver at a time; by default one, since a solver may not be thread-safe. */
    public Experiment<I, O> jobs(int jobs) {
        if (jobs < 1) {
            throw new Fault("jobs must be above zero").toException();
        }
        return new Experiment<>(recipe, folder, name, jobs, progress);
    }

    /** Sets who hears how many instances have ended. Each of those is stored by then. */
    public Experiment<I, O> onProgress(Progress progress) {
        return new Experiment<>(recipe, folder, name, jobs, progress);
    }

    /**
     * Binds every instance, and then solves those that have no result. An interrupt of the thread is passed on to the
     * solvers, and returns the results so far with the thread still interrupted.
     */
    public Results<I, O> run(Sweep sweep) {
        return new Results<>(sweep, recipe, trial(sweep).run(new Pool.Options(jobs, null, progress, key -> false)));
    }

    /** Returns what is stored for the instances, and runs nothing. */
    public Results<I, O> results(Sweep sweep) {
        return new Results<>(sweep, recipe, trial(sweep).look());
    }

    private Trial<I, O> trial(Sweep sweep) {
        Path store = folder == null ? null : new Store(folder, name).root();
        return new Trial<>(sweep, recipe, store, new RunWarnings(sweep, null)::notice).explained();
    }
}
