package dev.powerconf.run.internal.command;

import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.scripts.Supervisors;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.system.Disk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Slurm tasks that run the scripts of jobs. All that a task needs is written first, so it never reads the config. */
final class CommandTasks implements JobArray.Content {
    private final CommandJobs jobs;

    /** The record that each of the last claims replaced. */
    private final Map<RunRecord, @Nullable RunRecord> replaced = new HashMap<>();

    /** The times of those records, which say whether a file is newer than its job. */
    private final Map<String, Long> times = new HashMap<>();

    CommandTasks(CommandJobs jobs) {
        this.jobs = jobs;
    }

    @Override
    public JobArray.Script script(String array, String signal, List<List<Integer>> tasks) {
        return new JobArray.Script(
                Supervisors.task(array, signal, jobs.store),
                tasks.stream()
                        .map(task ->
                                task.stream().map(job -> jobs.job(job).id()).collect(Collectors.joining(" ")))
                        .toList());
    }

    @Override
    public void claim(String array, List<List<Integer>> tasks) {
        replaced.clear();
        // A task takes a file that is older than its batch script for the one that was digested.
        jobs.provenance.forgetDigests();
        for (int task = 0; task < tasks.size(); task++) {
            for (int number : tasks.get(task)) {
                CommandJob job = jobs.job(number);
                RunRecord claim = jobs.history.newRecord(job, array).queued(task);
                Disk.writeOwn(jobs.store.callFolder().resolve(job.id() + ".sh"), jobs.call(job, claim));
                replaced.put(claim, jobs.records.known(job.id()));
                times.put(job.id(), jobs.store.recordFile(job.id()).toFile().lastModified());
                jobs.records.write(claim);
            }
        }
    }

    @Override
    public void release() {
        replaced.forEach((claim, before) -> {
            // A record that has changed shows that its task did run.
            if (!claim.equals(jobs.records.read(claim.id()))) {
                return;
            }
            if (before == null) {
                jobs.records.delete(claim.id());
            } else {
                jobs.records.write(before);
                jobs.store.recordFile(before.id()).toFile().setLastModified(times.getOrDefault(before.id(), 0L));
            }
        });
    }
}
