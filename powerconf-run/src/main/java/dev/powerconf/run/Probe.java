package dev.powerconf.run;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds out whether the jobs of unfinished records still exist. Slurm is asked once, so a probe serves one pass. */
final class Probe {
    private final Store store;
    private final String host;
    private final SlurmQueue queue;

    /** Takes the records that it will be asked about, so as to ask Slurm about all of them together. */
    Probe(Store store, String host, Collection<RunRecord> records) {
        this.store = store;
        this.host = host;
        this.queue = new SlurmQueue(records.stream()
                .filter(record -> record.slurmTask() != null && !record.hasEnded())
                .map(RunRecord::attempt)
                .toList());
    }

    Standing standing(String id) {
        RunRecord record = store.read(id);
        while (true) {
            Standing standing = judge(record);
            if (record == null || record.hasEnded() || standing.isActive()) {
                return standing;
            }
            // The job is gone, but it may have written its last record since this one was read.
            RunRecord latest = store.read(id);
            if (record.equals(latest)) {
                return standing;
            }
            record = latest;
        }
    }

    private Standing judge(@Nullable RunRecord record) {
        if (record == null) {
            return Standing.UNTRIED;
        }
        if (record.hasEnded()) {
            return record.stage() == RunRecord.Stage.DONE
                    ? new Standing(Run.State.DONE, Standing.Place.NOWHERE, "")
                    : Standing.failed(record.reason());
        }
        Long task = record.slurmTask();
        return task == null ? judgeLocal(record) : judgeTask(record, queue.find(record.attempt(), task));
    }

    private Standing judgeLocal(RunRecord record) {
        if (!record.host().equals(host)) {
            return new Standing(
                    Run.State.RUNNING,
                    Standing.Place.OTHER_MACHINE,
                    "on " + record.host() + "; if it has died, resume there or delete "
                            + store.recordFile(record.id()));
        }
        Long pid = record.pid();
        return pid != null && Processes.isAlive(pid, record.attempt())
                ? new Standing(Run.State.RUNNING, Standing.Place.HERE, "process " + pid)
                : Standing.failed("cut off before it ended");
    }

    private static Standing judgeTask(RunRecord record, SlurmQueue.@Nullable Task task) {
        if (task == null) {
            return Standing.failed("its Slurm task left the queue without a result: cancelled, out of time or lost");
        }
        if (task.hasEnded()) {
            return Standing.failed("Slurm task " + task.id() + " ended as " + task.state());
        }
        Run.State state = record.stage() == RunRecord.Stage.RUNNING ? Run.State.RUNNING : Run.State.PENDING;
        return new Standing(state, Standing.Place.SLURM, "Slurm task " + task.id());
    }
}
