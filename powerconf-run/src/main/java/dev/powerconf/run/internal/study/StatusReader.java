package dev.powerconf.run.internal.study;

import dev.powerconf.run.Run;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Processes;
import org.jspecify.annotations.Nullable;

/** Finds out whether the jobs of unfinished records still exist. Slurm is asked once, so a reader serves one pass. */
public final class StatusReader {
    private final Store store;
    private final String host;
    private final SlurmQueue queue;

    StatusReader(Store store, String host, SlurmQueue queue) {
        this.store = store;
        this.host = host;
        this.queue = queue;
    }

    /** A launcher that started at the same time may have given this job's id to another instance. */
    JobStatus status(Job job) {
        RunRecord record = store.read(job.id());
        return record == null || record.work().equals(job.work())
                ? status(job.id(), record)
                : JobStatus.failed("not started: another instance with the same id took its record; use --resume");
    }

    public JobStatus status(String id) {
        return status(id, store.read(id));
    }

    private JobStatus status(String id, @Nullable RunRecord first) {
        RunRecord record = first;
        while (true) {
            JobStatus status = judge(record);
            if (record == null || record.hasEnded() || status.isActive()) {
                return status;
            }
            // The job is gone, but it may have written its last record since this one was read.
            RunRecord latest = store.read(id);
            if (record.equals(latest)) {
                return status;
            }
            record = latest;
        }
    }

    private JobStatus judge(@Nullable RunRecord record) {
        if (record == null) {
            return JobStatus.UNTRIED;
        }
        if (record.hasEnded()) {
            return record.stage() == RunRecord.Stage.DONE ? JobStatus.DONE : JobStatus.failed(record.reason());
        }
        Long task = record.slurmTask();
        return task == null ? judgeLocal(record) : judgeTask(record, queue.find(record.attempt(), task));
    }

    private JobStatus judgeLocal(RunRecord record) {
        if (!record.host().equals(host)) {
            return new JobStatus(
                    Run.State.RUNNING,
                    JobStatus.Place.OTHER_MACHINE,
                    "on " + record.host() + "; if it has died, resume there or delete "
                            + store.recordFile(record.id()));
        }
        Long pid = record.pid();
        return pid != null && Processes.isAlive(pid, record.attempt())
                ? new JobStatus(Run.State.RUNNING, JobStatus.Place.HERE, "process " + pid)
                : JobStatus.failed("cut off before it ended");
    }

    private static JobStatus judgeTask(RunRecord record, SlurmQueue.@Nullable Task task) {
        if (task == null || task.hasEnded()) {
            return JobStatus.ofEndedTask(task);
        }
        Run.State state = record.stage() == RunRecord.Stage.RUNNING ? Run.State.RUNNING : Run.State.PENDING;
        return new JobStatus(state, JobStatus.Place.SLURM, "Slurm task " + task.id());
    }
}
