package dev.powerconf.run.internal.engine;

import dev.powerconf.run.internal.slurm.ArrayPlan;
import dev.powerconf.run.internal.slurm.ArraySubmitter;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What can be done with the jobs of a tool, of whichever kind. */
public final class Engine {
    private Engine() {}

    /** Where each job stands. */
    public static List<JobStatus> status(Jobs jobs) {
        return status(jobs, jobs.slurm.queue());
    }

    static List<JobStatus> status(Jobs jobs, SlurmQueue queue) {
        // A launcher writes its claims before it submits them; the lock hides that moment.
        return jobs.store.lockedIfInUse(() -> {
            StatusReader reader = reader(jobs, queue);
            return IntStream.range(0, jobs.size()).mapToObj(reader::status).toList();
        });
    }

    private static StatusReader reader(Jobs jobs, SlurmQueue queue) {
        queue.expect(jobs.refresh());
        return new StatusReader(jobs, queue);
    }

    /** For a launcher: a job that it finds lost cannot start after all. */
    static StatusReader claimingReader(Jobs jobs) {
        return reader(jobs, jobs.slurm.withdrawingQueue());
    }

    private static List<Integer> due(Jobs jobs, StatusReader reader) {
        Set<Object> seen = new HashSet<>();
        return IntStream.range(0, jobs.size())
                .filter(job -> reader.status(job).isDue() && seen.add(jobs.identity(job)))
                .boxed()
                .toList();
    }

    /** Writes the scripts and the rendered files that a run would, and returns the scripts. */
    public static List<Path> dryRun(Jobs jobs) {
        jobs.warnings.check(jobs::check);
        return jobs.store.locked(() -> {
            StatusReader reader = claimingReader(jobs);
            return jobs.prepare(due(jobs, reader), reader);
        });
    }

    private static void checkBeforeLaunch(Jobs jobs) {
        jobs.warnings.check(warn -> {
            jobs.check(warn);
            long done = !jobs.repeats()
                    ? 0
                    : IntStream.range(0, jobs.size())
                            .mapToObj(jobs::latest)
                            .filter(attempt -> attempt != null && attempt.phase() == Attempt.Phase.DONE)
                            .count();
            if (done > 0) {
                warn.accept(Nodes.warning(done + " of " + jobs.size()
                        + " instances have succeeded before and run again; --resume skips them"));
            }
        });
    }

    /** Runs the due jobs on this machine. After an interrupt it returns, and leaves the thread interrupted. */
    public static void run(Jobs jobs) {
        checkBeforeLaunch(jobs);
        new WorkerPool(jobs).run();
    }

    /** Submits the due jobs, and returns Slurm's id of each array. */
    public static List<String> submit(Jobs jobs) {
        Settings settings = jobs.settings;
        ArrayPlan plan =
                new ArrayPlan(jobs.slurm, jobs.size(), jobs::instance, jobs.tool, settings.perTask, settings.throttle);
        checkBeforeLaunch(jobs);
        return jobs.store.locked(() -> {
            StatusReader reader = claimingReader(jobs);
            List<Integer> due = due(jobs, reader);
            List<JobArray> arrays = plan.arrays(due);
            JobArray.Content tasks = jobs.tasks(due);
            jobs.prepare(due, reader);
            Disk.createFolder(jobs.store.logFolder());
            return new ArraySubmitter(jobs.slurm, plan, settings.folder.toAbsolutePath(), jobs.warnings::notice)
                    .submit(arrays, tasks);
        });
    }

    /** Waits until no job is on Slurm or running on this machine. */
    public static List<JobStatus> await(Jobs jobs) {
        return new Waiter(jobs).await();
    }
}
