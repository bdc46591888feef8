package dev.powerconf.run.internal.command;

import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.engine.Attempt;
import dev.powerconf.run.internal.engine.Engine;
import dev.powerconf.run.internal.engine.Jobs;
import dev.powerconf.run.internal.engine.StatusReader;
import dev.powerconf.run.internal.engine.Worker;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.records.RunRecords;
import dev.powerconf.run.internal.scripts.FileChecks;
import dev.powerconf.run.internal.scripts.Supervisors;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Templates;
import dev.powerconf.run.internal.tools.ToolKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jobs of a command, each with a script and a record. */
public final class CommandJobs extends Jobs {
    final RunRecords records;
    final JobHistory history;
    final Provenance provenance;
    private final CommandTool command;
    private final JobFiles files;
    private final List<CommandJobs> neededJobs;
    private final List<CommandJob> jobs;
    private final int[] byPosition;
    private final Map<String, @Nullable RunRecord> atStart = new HashMap<>();

    CommandJobs(Sweep sweep, CommandTool command, List<CommandJobs> needs, Templates templates, JobPlanner.Plan plan) {
        super(sweep, command.name, command.settings, needs);
        this.command = command;
        this.neededJobs = needs;
        this.records = command.records();
        this.jobs = plan.jobs();
        this.byPosition = plan.byPosition();
        this.provenance =
                new Provenance(command, needs.stream().map(need -> need.command).toList());
        this.history = new JobHistory(command, provenance, Nodes.once(warnings::notice));
        this.files = new JobFiles(
                command,
                templates,
                Stream.concat(sweep.files().stream(), settings.inputs.stream()).toList());
        jobs.forEach(job -> atStart.put(job.id(), records.known(job.id())));
        takeRedirectionsForResults();
    }

    /** Where no column names a job's results, a file that it alone replaces is the best evidence. */
    private void takeRedirectionsForResults() {
        Map<String, Long> writers = jobs.stream()
                .flatMap(job -> job.paths().redirected().keySet().stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (CommandJob job : jobs) {
            if (!job.isStage()
                    && job.paths().uncertain().containsAll(job.paths().results().keySet())) {
                job.paths().redirected().forEach((name, file) -> {
                    if (writers.getOrDefault(name, 0L) == 1) {
                        job.paths().results().put(name, file);
                        job.paths().uncertain().remove(name);
                    }
                });
            }
        }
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
    public int position(int job) {
        return job(job).position();
    }

    @Override
    public int jobAt(int position) {
        return byPosition[position];
    }

    @Override
    public boolean alwaysReuses() {
        return !jobs.isEmpty() && job(0).isStage();
    }

    @Override
    protected Map<String, String> madeFrom(int job) {
        return provenance.all(job(job));
    }

    @Override
    protected Collection<String> refresh() {
        provenance.forgetDigests();
        return jobs.stream()
                .map(job -> records.known(job.id()))
                .filter(record -> record != null && record.fields().get("slurm_task") != null && !record.hasEnded())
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
        if (!job.isOf(record)) {
            // A launcher that started at the same time has given this job's id to another instance.
            return Attempt.failed("not started: another instance with the same id took its record; use --resume", true);
        }
        RunRecord before = atStart.get(job.id());
        boolean isNew =
                before == null || !before.attempt().equals(record.attempt()) || (!before.hasEnded() && record.isDone());
        return record.isDone() ? history.success(job, record, isNew) : record.attempt(store, isNew);
    }

    @Override
    protected @Nullable Attempt earlier(int job) {
        RunRecord record =
                job(job).isStage() ? records.lastUsed(job(job).names().work()) : null;
        return record == null ? null : Attempt.done("", provenance.then(job(job), record), false);
    }

    @Override
    protected List<String> doubts(int job) {
        RunRecord record = records.known(job(job).id());
        return record == null || !record.isDone() ? List.of() : history.doubts(job(job), record);
    }

    @Override
    protected Runnable markForRerun(List<Integer> done) {
        List<RunRecord> marked = done.stream()
                .map(job -> Objects.requireNonNull(records.known(job(job).id())))
                .toList();
        marked.forEach(record -> {
            records.amend(record.markedForRerun());
            atStart.put(record.id(), record);
        });
        return () -> marked.stream()
                .filter(record -> record.markedForRerun().equals(records.read(record.id())))
                .forEach(records::amend);
    }

    @Override
    protected boolean accept(int number) {
        CommandJob job = job(number);
        RunRecord own = records.known(job.id());
        if (own != null) {
            return history.accept(job, own, job.paths().results());
        }
        RunRecord earlier = Objects.requireNonNull(records.lastUsed(job.names().work()));
        Map<String, Path> results = new LinkedHashMap<>();
        earlier.texts(RunRecord.RESULTS).keySet().forEach(name -> results.put(name, command.names.file(name)));
        history.accept(job, earlier, results);
        Disk.writeOwn(store.acceptedFile(job.names().key()), earlier.id() + "\n");
        return true;
    }

    @Override
    protected void check(Consumer<Problem> warn) {
        files.check(jobs, warn);
        JobFiles.requireOwnFolders(Engine.stages(this).stream().flatMap(stage -> ((CommandJobs) stage).jobs.stream()));
        new SharedResults(store, command.names).find(jobs, warn);
    }

    @Override
    protected List<Path> prepare(List<Integer> due, StatusReader reader) {
        due.forEach(job -> files.requireFree(job(job), reader));
        due.forEach(job -> files.write(job(job)));
        return due.stream().map(job -> job(job).paths().script()).toList();
    }

    /** The shell text that runs the job of a claim. */
    String call(CommandJob job, RunRecord claim) {
        FileChecks checks = new FileChecks();
        for (int i = 0; i < neededJobs.size(); i++) {
            checks.need(
                    neededJobs.get(i).tool,
                    neededJobs.get(i).store.recordFile(job.needs().get(i).id()));
        }
        JobFiles.cleared(job).forEach(checks::clear);
        job.received()
                .forEach(received -> checks.receive(received.name(), received.file(), job.copyOf(received.file())));
        String failIf = job.command().keys().text(ToolKeys.FAIL_IF);
        if (failIf != null) {
            checks.failIf(failIf);
        }
        Map<String, String> outputs = new HashMap<>();
        job.paths().outputs().forEach((output, file) -> outputs.put(command.names.name(file), output));
        claim.texts(RunRecord.RESULTS)
                .forEach((name, found) ->
                        checks.write(name, command.names.file(name), found, outputs.getOrDefault(name, "")));
        job.paths().dependencies().forEach((name, file) -> {
            if (!JobFiles.isCopied(job, file)) {
                checks.read(name, file);
            }
        });
        claim.texts("watched").keySet().forEach(name -> checks.read(name, command.names.file(name)));
        return Supervisors.call(
                claim, store, checks, job.command().shell(), job.paths().script());
    }

    @Override
    protected Worker newWorker(StatusReader reader) {
        return new CommandWorker(this, reader);
    }

    @Override
    protected JobArray.Content tasks(List<Integer> due) {
        return new CommandTasks(this);
    }

    @Override
    public Path folder(int job) {
        return job(job).command().directory();
    }

    @Override
    public FileTrust trust(int job, Path file) {
        return history.trust(Objects.requireNonNull(records.known(job(job).id())), file);
    }

    @Override
    public Path log(int job) {
        return store.log(job(job).id());
    }

    @Override
    protected List<String> script(int number) {
        CommandJob job = job(number);
        RunRecord record = records.known(job.id());
        List<String> lines = new ArrayList<>();
        lines.add("script: " + Disk.fromHere(job.paths().script()));
        job.command().steps().forEach(step -> step.text().lines().forEach(lines::add));
        if (record != null && record.is("unchecked")) {
            lines.set(0, "note: an earlier release stored its result, which could not be checked\n" + lines.get(0));
        }
        return lines;
    }
}
