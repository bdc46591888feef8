package dev.powerconf.run.internal.tasks;

import dev.powerconf.Sweep;
import dev.powerconf.run.internal.cluster.Waiter;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.Place;
import dev.powerconf.run.internal.method.MethodTool;
import dev.powerconf.run.internal.slurm.ArrayPlan;
import dev.powerconf.run.internal.slurm.ArraySubmitter;
import dev.powerconf.run.internal.slurm.Slurm;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.solving.Keeper;
import dev.powerconf.run.internal.solving.Ledger;
import dev.powerconf.run.internal.solving.Pool;
import dev.powerconf.run.internal.solving.Trial;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.study.JobStatus;
import dev.powerconf.run.internal.study.Settings;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tool that is a Java method, over one sweep. It serves one call of a runner. */
public final class MethodStudy {
    /** Where each instance stands, and the file that tells more of it, by position. */
    public record Overview(List<JobStatus> statuses, IntFunction<Path> logs) {}

    private final Sweep sweep;
    private final Settings settings;
    private final RunWarnings warnings;
    private final MethodTool tool;
    private final Store store;
    private final Slurm slurm;
    private final Trial<?, ?> trial;

    /** Loads the method's classes, and binds every instance. */
    public MethodStudy(Sweep sweep, String toolName, Settings settings) {
        this.sweep = sweep;
        this.settings = settings;
        this.warnings = new RunWarnings(sweep, settings.warnings);
        this.tool = warnings.during(warn -> MethodTool.read(sweep, toolName, settings.folder.toAbsolutePath(), warn));
        this.store = tool.store();
        this.slurm = new Slurm(store.slurmFolder(), settings.slurmEnvironment, settings.polling);
        this.trial = tool.trial(sweep, warnings::notice);
    }

    /** All that can be done without solving has been by now. */
    public void explain() {
        trial.explained();
    }

    private List<JobStatus> look(MethodStatuses reader, SlurmQueue queue) {
        // A launcher writes its claims before it submits them; the lock hides that moment.
        return store.canBeLocked() ? store.locked(() -> reader.read(queue)) : reader.read(queue);
    }

    private Overview overview(MethodStatuses reader, List<JobStatus> statuses) {
        return new Overview(
                statuses,
                position -> Stream.of(reader.log(position), reader.resultFile(position))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(store.log("none")));
    }

    public Overview status() {
        explain();
        MethodStatuses reader = new MethodStatuses(trial, store);
        return overview(reader, look(reader, slurm.queue(List.of())));
    }

    public Overview await() {
        MethodStatuses reader = new MethodStatuses(trial, store);
        return overview(
                reader, new Waiter(slurm, warnings, settings.progress).await(List::of, queue -> look(reader, queue)));
    }

    /** Solves in this JVM what has no result and is not on Slurm. */
    public Overview run() {
        explain();
        Map<Key, JobStatus> onSlurm = new HashMap<>();
        Map<Integer, JobStatus> left = new HashMap<>();
        if (new Claims(store).latestCode() != null) {
            MethodStatuses reader = new MethodStatuses(trial, store);
            List<JobStatus> before = look(reader, slurm.withdrawingQueue(List.of()));
            for (int position = 0; position < before.size(); position++) {
                if (reader.isOnSlurm(position, before.get(position))) {
                    onSlurm.put(reader.key(position), before.get(position));
                    left.put(position, before.get(position));
                }
            }
        }
        Ledger<?> ledger =
                trial.run(new Pool.Options(settings.jobs, settings.timeout, settings.progress, onSlurm::containsKey));
        long[] places = ledger.places();
        LongFunction<? extends Keeper.Kept<?>> reader = ledger.kept().get();
        List<JobStatus> statuses = IntStream.range(0, places.length)
                .mapToObj(i -> places[i] == Place.NONE
                        ? left.getOrDefault(i, JobStatus.UNTRIED)
                        : MethodStatuses.of(places[i], Place.isFailed(places[i]) ? reader.apply(places[i]) : null))
                .toList();
        Journal journal = trial.stored().journal();
        return new Overview(statuses, i -> places[i] == Place.NONE ? store.log("none") : journal.file(places[i]));
    }

    public List<String> submit() {
        explain();
        MethodStatuses reader = new MethodStatuses(trial, store);
        List<MethodTasks.Share> shares = IntStream.range(0, (int) sweep.size())
                .mapToObj(position -> new MethodTasks.Share(position, reader.key(position)))
                .toList();
        ArrayPlan<MethodTasks.Share> plan = new ArrayPlan<>(
                slurm, shares, share -> sweep.get(share.position()), tool.name(), settings.perTask, settings.throttle);
        Path folder = settings.folder.toAbsolutePath();
        MethodTasks<?> tasks = new MethodTasks<>(sweep, tool, trial, folder);
        return store.locked(() -> {
            List<JobStatus> statuses = reader.read(slurm.withdrawingQueue(List.of()));
            Set<Key> given = new HashSet<>();
            List<MethodTasks.Share> due = shares.stream()
                    .filter(share -> !statuses.get(share.position()).equals(JobStatus.DONE))
                    .filter(share -> !reader.isOnSlurm(share.position(), statuses.get(share.position())))
                    .filter(share -> given.add(share.key()))
                    .toList();
            warnings.check(warn -> tasks.check(due, warn));
            return new ArraySubmitter<>(slurm, plan, folder, warnings::notice).submit(plan.arrays(due), tasks);
        });
    }
}
