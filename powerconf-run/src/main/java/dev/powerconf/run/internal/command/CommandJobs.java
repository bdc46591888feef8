package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.engine.Attempt;
import dev.powerconf.run.internal.engine.Jobs;
import dev.powerconf.run.internal.engine.Settings;
import dev.powerconf.run.internal.engine.StatusReader;
import dev.powerconf.run.internal.engine.Worker;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.records.RunRecords;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jobs of a command, each with a script and a record. */
public final class CommandJobs extends Jobs {
    final RunRecords records;
    final JobFiles files;
    private final List<CommandJob> jobs;
    private final Map<String, RunRecord> atStart = new HashMap<>();

    public CommandJobs(Sweep sweep, String tool, Settings settings, RunRecords records) {
        super(
                tool,
                new Store(settings.folder.toAbsolutePath(), tool),
                settings,
                new RunWarnings(sweep, settings.warnings));
        this.records = records;
        this.jobs = warnings.during(
                warn -> new JobPlanner(tool, settings.folder.toAbsolutePath(), records.known(), warn).plan(sweep));
        this.files = new JobFiles(
                store,
                Stream.concat(sweep.files().stream(), settings.inputs.stream()).toList());
        jobs.forEach(job -> atStart.put(job.id(), records.known(job.id())));
    }

    CommandJob job(int job) {
        return jobs.get(job);
    }

    @Override
    public int size() {
        return jobs.size();
    }

    @Override
    public Instance instance(int job) {
        return job(job).instance();
    }

    @Override
    public Path log(int job) {
        return store.log(job(job).id());
    }

    @Override
    protected Collection<String> refresh() {
        return records.known().stream()
                .filter(record -> record.fields().get("slurm_task") != null && !record.hasEnded())
                .map(RunRecord::attempt)
                .toList();
    }

    @Override
    protected @Nullable Attempt latest(int number) {
        CommandJob job = job(number);
        RunRecord record = records.read(job.id());
        if (record == null) {
            return null;
        }
        if (!record.work().equals(job.work())) {
            // A launcher that started at the same time has given this job's id to another instance.
            return Attempt.failed("not started: another instance with the same id took its record; use --resume", true);
        }
        RunRecord before = atStart.get(job.id());
        return record.attempt(
                store,
                before == null
                        || !before.attempt().equals(record.attempt())
                        || (!before.hasEnded() && record.isDone()));
    }

    @Override
    protected boolean repeats() {
        return !settings.resume;
    }

    @Override
    protected void check(Consumer<Problem> warn) {
        files.check(jobs);
        new SharedResults(tool, settings.folder.toAbsolutePath(), store).find(jobs, warn);
        List<CommandJob> changed = jobs.stream()
                .filter(job -> {
                    RunRecord record = atStart.get(job.id());
                    return record != null && record.isDone() && files.hasNewInput(job, record);
                })
                .toList();
        if (settings.resume && !changed.isEmpty()) {
            ConfigTree node = changed.get(0).command().node();
            warn.accept(Nodes.warning(node.at(Command.TEMPLATE)
                    .problem("the rendered input " + node.getString(Command.RENDERED) + " would now differ for "
                            + changed.size() + " finished instance" + (changed.size() == 1 ? "" : "s")
                            + ", and --resume keeps the results of the old input; to compute them again, leave out"
                            + " --resume")));
        }
    }

    /** The start of a claim. */
    RunRecord newRecord(CommandJob job, String attempt) {
        return RunRecord.of(job.id(), job.work(), files.inputDigest(job), attempt);
    }

    @Override
    protected List<Path> prepare(List<Integer> due, StatusReader reader) {
        due.forEach(job -> files.requireFree(job(job), reader, records));
        due.forEach(job -> files.write(job(job)));
        return due.stream().map(job -> job(job).script()).toList();
    }

    @Override
    protected Worker newWorker(StatusReader reader) {
        return new CommandWorker(this, reader);
    }

    @Override
    protected JobArray.Content tasks(List<Integer> due) {
        return new CommandTasks(this);
    }
}
