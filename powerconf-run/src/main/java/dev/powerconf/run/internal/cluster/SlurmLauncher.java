package dev.powerconf.run.internal.cluster;

import dev.powerconf.run.internal.scripts.Supervisors;
import dev.powerconf.run.internal.slurm.ArrayPlan;
import dev.powerconf.run.internal.slurm.ArraySubmitter;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.study.Job;
import dev.powerconf.run.internal.study.Settings;
import dev.powerconf.run.internal.study.Study;
import dev.powerconf.run.internal.system.Disk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Submits the jobs of a study as job arrays. All that a task needs is written first, so it never reads the config. */
public final class SlurmLauncher {
    private final Study study;
    private final Store store;
    private final Settings settings;

    public SlurmLauncher(Study study, Settings settings) {
        this.study = study;
        this.store = study.store();
        this.settings = settings;
    }

    public List<String> submit() {
        ArrayPlan<Job> plan = new ArrayPlan<>(
                study.slurm(), study.jobs(), Job::instance, study.toolName(), settings.perTask, settings.throttle);
        study.checkBeforeLaunch();
        return store.locked(() -> {
            List<Job> due = study.due();
            List<JobArray<Job>> arrays = plan.arrays(due);
            Disk.createFolder(store.logFolder());
            due.forEach(study.files()::write);
            return new ArraySubmitter<>(study.slurm(), plan, settings.folder.toAbsolutePath(), study.warnings()::notice)
                    .submit(arrays, new ShellJobs());
        });
    }

    /** Tasks that run the scripts of instances, each of which has its record. */
    private final class ShellJobs implements JobArray.Content<Job> {
        /** The text of each record that the last claim replaced. */
        private final Map<RunRecord, @Nullable String> replaced = new HashMap<>();

        @Override
        public String batchScript(JobArray.Launch launch, List<List<Job>> tasks) {
            List<List<String>> ids = tasks.stream()
                    .map(task -> task.stream().map(Job::id).toList())
                    .toList();
            return Supervisors.batch(launch, ids, store);
        }

        @Override
        public void claim(String name, List<List<Job>> tasks) {
            replaced.clear();
            for (int task = 0; task < tasks.size(); task++) {
                for (Job job : tasks.get(task)) {
                    RunRecord claim = study.newRecord(job, name).queued(task);
                    Disk.writeOwn(
                            store.callFile(job.id()),
                            Supervisors.call(claim, store, job.tool().shell(), job.script()));
                    replaced.put(claim, Disk.read(store.recordFile(job.id())));
                    store.write(claim);
                }
            }
        }

        @Override
        public void release() {
            replaced.forEach((claim, text) -> {
                // A record that has changed shows that its task did run.
                if (claim.equals(store.read(claim.id()))) {
                    store.restore(claim.id(), text);
                }
            });
        }
    }
}
