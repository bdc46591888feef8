package dev.powerconf.run.internal.method;

import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.engine.Attempt;
import dev.powerconf.run.internal.engine.Jobs;
import dev.powerconf.run.internal.engine.Settings;
import dev.powerconf.run.internal.engine.StatusReader;
import dev.powerconf.run.internal.engine.Worker;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.fingerprint.FileDigests;
import dev.powerconf.run.internal.fingerprint.JavaSolver;
import dev.powerconf.run.internal.fingerprint.PathNames;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.Place;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The jobs of a Java method: one for each instance, all of which are known to bind. Its lock guards its results. */
public final class MethodJobs<I, O> extends Jobs {
    private static final Attempt DONE = Attempt.done(false);

    final SolverCall.Setup<I, O> setup;
    final @Nullable Code code;
    final Inputs<I> inputs;

    /** Null for an experiment, which knows nothing of Slurm. */
    private final @Nullable MethodSpec spec;

    private final Sweep sweep;
    private final @Nullable Journal journal;
    private final ResultStore<O> results;
    private final SolverCall<I, O> keyFinder;

    /** The two halves of each job's key, once it is known. */
    private final long[] keys;

    private final Set<Key> running = new HashSet<>();
    private Claims claims = new Claims();
    private long computed;
    private long succeeded;

    public MethodJobs(
            Sweep sweep,
            String name,
            JavaSolver<I, O> solver,
            @Nullable MethodSpec spec,
            boolean stored,
            Settings settings) {
        super(
                name,
                new Store(settings.folder.toAbsolutePath(), name),
                settings,
                new RunWarnings(sweep, settings.warnings));
        Nodes.requireFewEnough(sweep);
        PathNames names = PathNames.of(sweep);
        this.code = stored ? Code.of(solver, names) : null;
        sweep.check(solver.input());
        this.sweep = sweep;
        this.spec = spec;
        this.inputs = new Inputs<>(sweep, solver.input());
        this.journal = code == null ? null : Journal.open(store.root(), code, warnings::notice);
        this.results = new ResultStore<>(solver.output(), journal);
        this.keys = new long[2 * size()];
        this.setup = new SolverCall.Setup<>(
                solver,
                code == null ? null : code.digest(),
                names,
                code == null ? path -> null : new FileDigests()::of,
                Nodes.once(warnings::notice));
        this.keyFinder = new SolverCall<>(setup);
        if (journal != null && code != null) {
            journal.explain(code);
        }
    }

    @Override
    public int size() {
        return (int) sweep.size();
    }

    @Override
    public Instance instance(int job) {
        return sweep.get(job);
    }

    private boolean hasKey(int job) {
        return keys[2 * job] != 0;
    }

    void setKey(int job, Key key) {
        keys[2 * job] = key.high();
        keys[2 * job + 1] = key.low();
    }

    @Override
    protected Key identity(int job) {
        if (!hasKey(job)) {
            setKey(job, keyFinder.key(keyFinder.json(inputs.get(job))));
        }
        return new Key(keys[2 * job], keys[2 * job + 1]);
    }

    @Override
    protected synchronized Collection<String> refresh() {
        if (journal != null) {
            claims = spec == null ? claims : new Claims(store, Objects.requireNonNull(setup.code()));
            journal.refresh();
        }
        return List.of();
    }

    @Override
    protected synchronized void readLastWords(Attempt.Holder holder) {
        if (journal != null && claims.isFirstToAsk(holder)) {
            journal.refresh();
        }
    }

    private Claims.@Nullable Claim claim(int job) {
        return claims.of(identity(job), () -> keyFinder.json(inputs.get(job)));
    }

    @Override
    protected synchronized @Nullable Attempt latest(int job) {
        Key key = identity(job);
        long place = results.place(key);
        if (!Place.isDone(place) && journal != null) {
            journal.catchUp();
            place = results.place(key);
        }
        if (Place.isDone(place)) {
            return DONE;
        }
        if (running.contains(key)) {
            return Attempt.held(new Attempt.OwnThread(), true);
        }
        Claims.Claim claim = results.isOwn(key) ? null : claim(job);
        StoredResult<O> failed = place == Place.NONE ? null : results.read(place);
        if (failed != null && (claim == null || claim.isOver(failed.file()))) {
            String start = String.valueOf(failed.failure())
                    .lines()
                    .limit(2)
                    .map(String::strip)
                    .collect(Collectors.joining(" "));
            return Attempt.failed(start, results.isOwn(key));
        }
        return claim == null ? null : claims.attempt(claim, job);
    }

    @Override
    public synchronized Path log(int job) {
        Claims.Claim claim = results.isOwn(identity(job)) ? null : claim(job);
        long place = results.place(identity(job));
        return claim != null
                ? claim.files().log(claim.task())
                : journal == null || place == Place.NONE ? store.log("none") : journal.file(place);
    }

    @Override
    protected boolean repeats() {
        return false;
    }

    @Override
    protected void check(Consumer<Problem> warn) {}

    @Override
    protected List<Path> prepare(List<Integer> due, StatusReader reader) {
        return List.of();
    }

    @Override
    protected Worker newWorker(StatusReader reader) {
        if (journal != null) {
            // So that a folder that cannot be written is found before the first solve, and not after it.
            Disk.createFolder(store.root());
            journal.stayOpen();
        }
        return new MethodWorker<>(this);
    }

    /** Needs this object's lock. */
    void start(Key key) {
        running.add(key);
    }

    /** Needs this object's lock. Without a solution, the job is as it was before it started. */
    void finish(Key key, @Nullable Solution<O> solution) {
        running.remove(key);
        if (solution != null) {
            results.keep(key, solution);
            computed++;
            succeeded += solution.failure() == null ? 1 : 0;
        }
    }

    @Override
    protected JobArray.Content tasks(List<Integer> due) {
        MethodTasks<I> tasks = new MethodTasks<>(this, Objects.requireNonNull(spec));
        warnings.check(warn -> tasks.check(due, warn));
        return tasks;
    }

    @Override
    protected void flush() {
        if (journal != null) {
            journal.sync();
        }
    }

    /** What is stored now. */
    public SweepResults<O> results() {
        IntStream.range(0, size()).forEach(this::identity);
        return resultsSoFar();
    }

    /** The same for the jobs that a run has reached. */
    public synchronized SweepResults<O> resultsSoFar() {
        long[] places = new long[size()];
        Arrays.setAll(places, job -> hasKey(job) ? results.place(identity(job)) : Place.NONE);
        long done = Arrays.stream(places).filter(Place::isDone).count();
        return new SweepResults<>(setup.solver().output(), places, computed, done - succeeded, results.readers());
    }

    @Override
    public synchronized void close() {
        if (journal != null) {
            journal.release();
        }
    }
}
