package dev.powerconf.run.internal.engine;

import dev.powerconf.ConfigException;
import dev.powerconf.run.internal.slurm.ArrayPlan;
import dev.powerconf.run.internal.slurm.ArraySubmitter;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Hands the due jobs of some stages to Slurm in one go, each stage to start after those that it needs. */
final class Submission {
    private final Jobs last;
    private final Map<Jobs, List<JobStatus>> statuses = new HashMap<>();

    /** The arrays, of this submission or an earlier one, that have jobs of each stage. */
    private final Map<Jobs, Set<String>> arrays = new HashMap<>();

    Submission(Jobs last) {
        this.last = last;
    }

    /** Needs the lock. A job that it finds lost cannot start after all. */
    private StatusReader read(Jobs jobs) {
        StatusReader reader =
                new StatusReader(jobs, jobs.slurm.withdrawingQueue(), statuses, StatusReader.Purpose.SUBMIT);
        statuses.put(jobs, Engine.all(jobs, reader));
        return reader;
    }

    private List<Integer> jobsWhere(Jobs jobs, Predicate<JobStatus> wanted) {
        List<JobStatus> all = Objects.requireNonNull(statuses.get(jobs));
        Set<Object> seen = new HashSet<>();
        return IntStream.range(0, jobs.size())
                .filter(job -> seen.add(jobs.identity(job)) && wanted.test(all.get(job)))
                .boxed()
                .toList();
    }

    List<Path> dryRun() {
        Engine.checkBeforeLaunch(last, true);
        List<Path> scripts = new ArrayList<>();
        for (Jobs jobs : Engine.stages(last)) {
            boolean repeats = jobs == last && Engine.repeats(last);
            scripts.addAll(jobs.store.lockedIfInUse(() -> {
                StatusReader reader = read(jobs);
                return jobs.prepare(jobsWhere(jobs, status -> status.isDue() || (repeats && status.isDone())), reader);
            }));
        }
        return scripts;
    }

    List<String> submit() {
        Settings settings = last.settings;
        Map<Jobs, ArrayPlan> plans = new LinkedHashMap<>();
        for (Jobs jobs : Engine.stages(last)) {
            plans.put(
                    jobs,
                    new ArrayPlan(
                            jobs.slurm, jobs.size(), jobs::instance, jobs.tool, settings.perTask, settings.throttle));
        }
        plans.forEach((jobs, plan) ->
                jobs.needs.forEach(need -> plan.requireToFollow(Objects.requireNonNull(plans.get(need)))));
        Engine.checkBeforeLaunch(last, false);
        ArraySubmitter submitter = new ArraySubmitter(settings.folder.toAbsolutePath(), last.warnings::notice);
        Runnable unmark = Engine.markIfRepeated(last);
        int arraysBeforeLast = 0;
        try {
            for (Map.Entry<Jobs, ArrayPlan> stage : plans.entrySet()) {
                arraysBeforeLast = submitter.claimedArrays();
                stage.getKey().store.locked(() -> submit(stage.getKey(), stage.getValue(), submitter));
            }
            return submitter.ids();
        } catch (ConfigException failure) {
            if (submitter.claimedArrays() == arraysBeforeLast) {
                last.store.lockedIfInUse(() -> {
                    unmark.run();
                    return unmark;
                });
            }
            throw submitter.withWhatWasSubmitted(failure);
        }
    }

    private Set<String> submit(Jobs jobs, ArrayPlan plan, ArraySubmitter submitter) {
        StatusReader reader = read(jobs);
        List<Integer> due = jobsWhere(jobs, JobStatus::isDue);
        List<JobArray> planned = plan.arrays(due);
        JobArray.Content tasks = jobs.tasks(due);
        jobs.prepare(due, reader);
        Disk.createFolder(jobs.store.logFolder());
        List<String> after = jobs.needs.stream()
                .flatMap(need -> Objects.requireNonNull(arrays.get(need)).stream())
                .toList();
        Set<String> own = new LinkedHashSet<>(submitter.submit(plan, planned, tasks, after));
        Objects.requireNonNull(statuses.get(jobs)).stream()
                .map(JobStatus::array)
                .filter(id -> !id.isEmpty())
                .forEach(own::add);
        arrays.put(jobs, own);
        return own;
    }
}
