package dev.powerconf.run.internal.study;

import dev.powerconf.Sweep;
import dev.powerconf.export.Template;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.Run;
import dev.powerconf.run.internal.scripts.ToolScript;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Programs;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tool;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** The jobs of one tool over one sweep, with their files and records: what both launchers work on. */
public final class Study {
    private final Sweep sweep;
    private final String toolName;
    private final Settings settings;
    private final Store store;
    private final Map<String, RunRecord> recordsAtStart;
    private final List<Job> jobs;
    private final Map<Path, Template> templates = new HashMap<>();
    private final String host = Programs.output(List.of("uname", "-n")).strip();

    public Study(Sweep sweep, String toolName, Settings settings) {
        Path folder = settings.folder.toAbsolutePath();
        this.sweep = sweep;
        this.toolName = toolName;
        this.settings = settings;
        this.store = new Store(folder, toolName);
        this.recordsAtStart = store.readAll();
        this.jobs = new JobPlanner(toolName, folder, recordsAtStart.values(), settings.warnings).plan(sweep);
    }

    public String toolName() {
        return toolName;
    }

    public Store store() {
        return store;
    }

    public List<Job> jobs() {
        return jobs;
    }

    public String host() {
        return host;
    }

    public StatusReader statusReader() {
        return new StatusReader(store, host, store.readAll().values());
    }

    public List<JobStatus> statuses() {
        Supplier<List<JobStatus>> all = () -> {
            StatusReader reader = statusReader();
            return jobs.stream().map(job -> status(job, reader)).toList();
        };
        // A launcher writes its claims before it submits them; the lock hides that moment.
        return store.canBeLocked() ? store.locked(all) : all.get();
    }

    /** A launcher that started at the same time may have given this id to another instance. */
    private JobStatus status(Job job, StatusReader reader) {
        RunRecord record = store.read(job.id());
        return record == null || record.work().equals(job.work())
                ? reader.status(job.id())
                : JobStatus.failed("not started: another instance with the same id took its record; use --resume");
    }

    /** Says whether a job is to be started. One that another launcher has tried since this one began is not. */
    public boolean isDue(Job job, JobStatus status) {
        if (status.isActive()) {
            return false;
        }
        RunRecord before = recordsAtStart.get(job.id());
        RunRecord now = store.read(job.id());
        boolean triedSince = now != null
                && now.hasEnded()
                && (before == null || !before.attempt().equals(now.attempt()));
        boolean endedBefore = before != null && before.hasEnded();
        return !triedSince && (status.state() != Run.State.DONE || (!settings.resume && endedBefore));
    }

    public void warnOfRepeats() {
        long done = jobs.stream()
                .map(job -> recordsAtStart.get(job.id()))
                .filter(record -> record != null && record.stage() == RunRecord.Stage.DONE)
                .count();
        if (done > 0 && !settings.resume) {
            settings.warnings.accept(Nodes.warning(done + " of " + jobs.size()
                    + " instances have succeeded before and run again; --resume skips them"));
        }
    }

    /** Finds what would stop a file from being written, before the first is. */
    public void checkFiles() {
        Set<String> inputs = new HashSet<>();
        sweep.files().forEach(file -> inputs.add(Disk.identity(file)));
        settings.inputs.forEach(file -> inputs.add(Disk.identity(file)));
        for (Job job : jobs) {
            Tool.Rendering rendering = job.tool().rendering();
            if (rendering != null) {
                Template template = templates.computeIfAbsent(rendering.template(), file -> {
                    Template loaded = Template.load(file);
                    loaded.files().forEach(part -> inputs.add(Disk.identity(part)));
                    return loaded;
                });
                template.render(job.instance(), rendering.output());
            }
        }
        for (Job job : jobs) {
            for (Path file : files(job)) {
                if (!inputs.add(Disk.identity(file))) {
                    throw Nodes.refuse(
                            job.tool().node(),
                            "the run would write over " + file + ", which it also needs; choose another "
                                    + Tool.RENDERED);
                }
            }
        }
    }

    private static List<Path> files(Job job) {
        Tool.Rendering rendering = job.tool().rendering();
        return rendering == null ? List.of(job.script()) : List.of(rendering.output(), job.script());
    }

    /** After an edit, or in another shard, a different instance can have the same file names. Needs the lock. */
    public void requireFilesFree(Job job, StatusReader reader) {
        for (Path file : files(job)) {
            String owner = Disk.read(store.ownerFile(file));
            JobStatus status = owner == null || owner.equals(job.id()) ? JobStatus.UNTRIED : reader.status(owner);
            if (status.isActive()) {
                throw new Fault("cannot write " + file + ": another instance that is queued or running ("
                                + status.detail()
                                + ") needs it; wait for that, cancel it, or choose another working_directory")
                        .toException();
            }
        }
    }

    /** Writes the rendered file and the script. Needs {@link #checkFiles} and the lock. */
    public void writeFiles(Job job) {
        Disk.createFolder(job.tool().directory());
        Tool.Rendering rendering = job.tool().rendering();
        if (rendering != null) {
            files(job).forEach(file -> Disk.write(store.ownerFile(file), job.id()));
            Template template = Objects.requireNonNull(templates.get(rendering.template()));
            Disk.write(rendering.output(), template.render(job.instance(), rendering.output()));
        }
        Disk.write(job.script(), ToolScript.of(job.tool()));
        // For people only: the launcher hands the script to its shell, which also works where nothing may be executed.
        job.script().toFile().setExecutable(true, false);
    }

    /** Writes all that a job needs, and returns the wrapper that starts it. */
    public Path prepare(Job job) {
        writeFiles(job);
        Disk.createFolder(store.logFolder());
        Disk.write(store.wrapper(job.id()), JobScript.of(job, store));
        return store.wrapper(job.id());
    }

    /** The jobs to start now, all of whose files may be written. Needs the lock. */
    public List<Job> due() {
        StatusReader reader = statusReader();
        List<Job> due =
                jobs.stream().filter(job -> isDue(job, reader.status(job.id()))).toList();
        due.forEach(job -> requireFilesFree(job, reader));
        return due;
    }

    public List<Path> writeScripts() {
        checkFiles();
        return store.locked(() -> {
            List<Job> due = due();
            due.forEach(this::writeFiles);
            return due.stream().map(Job::script).toList();
        });
    }
}
