package dev.powerconf.run.internal.study;

import dev.powerconf.ConfigTree;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.Run;
import dev.powerconf.run.internal.slurm.Slurm;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Host;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import dev.powerconf.run.internal.tools.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The jobs of one tool over one sweep, with their files and records: what both launchers work on. */
public final class Study {
    private final String toolName;
    private final Settings settings;
    private final Store store;
    private final Slurm slurm;
    private final Map<String, RunRecord> recordsAtStart;
    private final RunWarnings warnings;
    private final List<Job> jobs;
    private final JobFiles files;
    private final String host = Host.NAME;

    public Study(Sweep sweep, String toolName, Settings settings) {
        Path folder = settings.folder.toAbsolutePath();
        this.toolName = toolName;
        this.settings = settings;
        this.store = new Store(folder, toolName);
        this.slurm = new Slurm(store.slurmFolder(), settings.slurmEnvironment, settings.polling);
        this.recordsAtStart = store.readAll();
        this.warnings = new RunWarnings(sweep, settings.warnings);
        this.jobs =
                warnings.during(warn -> new JobPlanner(toolName, folder, recordsAtStart.values(), warn).plan(sweep));
        this.files = new JobFiles(
                store,
                Stream.concat(sweep.files().stream(), settings.inputs.stream()).toList());
    }

    public RunWarnings warnings() {
        return warnings;
    }

    public String toolName() {
        return toolName;
    }

    public Store store() {
        return store;
    }

    public Slurm slurm() {
        return slurm;
    }

    public List<Job> jobs() {
        return jobs;
    }

    public JobFiles files() {
        return files;
    }

    public String host() {
        return host;
    }

    /** For looking: it writes nothing. */
    public StatusReader statusReader() {
        return statusReader(slurm.queue(unendedArrays()));
    }

    public StatusReader statusReader(SlurmQueue queue) {
        return new StatusReader(store, host, queue);
    }

    /** For a launcher, which uses it under the lock: a job that it finds lost cannot start after all. */
    public StatusReader claimingReader() {
        return new StatusReader(store, host, slurm.withdrawingQueue(unendedArrays()));
    }

    public List<String> unendedArrays() {
        return store.readAll().values().stream()
                .filter(record -> record.slurmTask() != null && !record.hasEnded())
                .map(RunRecord::attempt)
                .toList();
    }

    public List<JobStatus> statuses(StatusReader reader) {
        Supplier<List<JobStatus>> all =
                () -> jobs.stream().map(job -> reader.status(job)).toList();
        // A launcher writes its claims before it submits them; the lock hides that moment.
        return store.canBeLocked() ? store.locked(all) : all.get();
    }

    /** Says whether a job is to be started. One that another launcher has tried since this one began is not. */
    public boolean isDue(Job job, JobStatus status) {
        if (status.isActive() || status.equals(JobStatus.UNTRIED)) {
            return !status.isActive();
        }
        RunRecord before = recordsAtStart.get(job.id());
        RunRecord now = store.read(job.id());
        boolean triedSince = now != null
                && now.hasEnded()
                && (before == null || !before.attempt().equals(now.attempt()));
        boolean endedBefore = before != null && before.hasEnded();
        return !triedSince && (status.state() != Run.State.DONE || (!settings.resume && endedBefore));
    }

    /** Gives all errors and warnings that can be known ahead. It writes nothing. */
    public void checkBeforeLaunch() {
        warnings.check(warn -> {
            checkBeforeWriting(warn);
            warnOfRepeats(warn);
        });
    }

    private void warnOfRepeats(Consumer<Problem> warn) {
        int done = succeeded().size();
        if (done > 0 && !settings.resume) {
            warn.accept(Nodes.warning(done + " of " + jobs.size()
                    + " instances have succeeded before and run again; --resume skips them"));
        }
    }

    private void checkBeforeWriting(Consumer<Problem> warn) {
        files.check(jobs);
        new SharedResults(toolName, settings.folder.toAbsolutePath(), store).find(jobs, warn);
        if (settings.resume) {
            warnOfChangedInputs(warn);
        }
    }

    private List<Job> succeeded() {
        return jobs.stream()
                .filter(job -> {
                    RunRecord record = recordsAtStart.get(job.id());
                    return record != null && record.stage() == RunRecord.Stage.DONE;
                })
                .toList();
    }

    private void warnOfChangedInputs(Consumer<Problem> warn) {
        List<Job> changed = succeeded().stream()
                .filter(job -> files.hasNewInput(job, Objects.requireNonNull(recordsAtStart.get(job.id()))))
                .toList();
        if (!changed.isEmpty()) {
            ConfigTree tool = changed.get(0).tool().node();
            warn.accept(Nodes.warning(tool.at(Tool.TEMPLATE)
                    .problem("the rendered input " + tool.getString(Tool.RENDERED) + " would now differ for "
                            + changed.size() + " finished instance" + (changed.size() == 1 ? "" : "s")
                            + ", and --resume keeps the results of the old input; to compute them again, leave out"
                            + " --resume")));
        }
    }

    /** The start of a claim. Needs {@link #checkBeforeLaunch}. */
    public RunRecord newRecord(Job job, String attempt) {
        return RunRecord.of(job.id(), job.work(), files.inputDigest(job), attempt);
    }

    /** The jobs to start now, all of whose files may be written. Needs the lock. */
    public List<Job> due() {
        StatusReader reader = claimingReader();
        List<Job> due =
                jobs.stream().filter(job -> isDue(job, reader.status(job.id()))).toList();
        due.forEach(job -> files.requireFree(job, reader));
        return due;
    }

    public List<Path> writeScripts() {
        warnings.check(this::checkBeforeWriting);
        return store.locked(() -> {
            List<Job> due = due();
            due.forEach(files::write);
            return due.stream().map(Job::script).toList();
        });
    }
}
