package dev.powerconf.run.internal.study;

import dev.powerconf.run.Run;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Processes;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds out whether the jobs of unfinished records still exist. Slurm is asked once, so a reader serves one pass. */
public final class StatusReader {
    private final Store store;
    private final String host;
    private final SlurmQueue queue;

    /** Takes the records that it will be asked about, so as to ask Slurm about all of them together. */
    public StatusReader(Store store, String host, Collection<RunRecord> records) {
        this.store = store;
        this.host = host;
        this.queue = new SlurmQueue(records.stream()
                .filter(record -> record.slurmTask() != null && !record.hasEnded())
                .map(RunRecord::attempt)
                .toList());
    }

    public JobStatus status(String id) {
        RunRecord record = store.read(id);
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
            return record.stage() == RunRecord.Stage.DONE
                    ? new JobStatus(Run.State.DONE, JobStatus.Place.NOWHERE, "")
                    : JobStatus.failed(record.reason());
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
        if (task == null) {
            return JobStatus.failed("its Slurm task left the queue without a result: cancelled, out of time or lost");
        }
        if (task.hasEnded()) {
            return JobStatus.failed("Slurm task " + task.id() + " ended as " + task.state());
        }
        Run.State state = record.stage() == RunRecord.Stage.RUNNING ? Run.State.RUNNING : Run.State.PENDING;
        return new JobStatus(state, JobStatus.Place.SLURM, "Slurm task " + task.id());
    }
}
