package dev.powerconf.run;

import dev.powerconf.Sweep;
import dev.powerconf.export.Template;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.report.Nodes;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The jobs of one tool over one sweep, with their files and records: what both launchers work on. */
final class Study {
    private final Sweep sweep;
    private final String toolName;
    private final Settings settings;
    private final Store store;
    private final Map<String, RunRecord> recordsAtStart;
    private final List<Job> jobs;
    private final Map<Path, Template> templates = new HashMap<>();
    private final String host = Programs.output(List.of("uname", "-n")).strip();

    Study(Sweep sweep, String toolName, Settings settings) {
        Path folder = settings.folder.toAbsolutePath();
        this.sweep = sweep;
        this.toolName = toolName;
        this.settings = settings;
        this.store = new Store(folder, toolName);
        this.recordsAtStart = store.readAll();
        this.jobs = new Planner(toolName, folder, recordsAtStart.values(), settings.warnings).plan(sweep);
    }

    String toolName() {
        return toolName;
    }

    Store store() {
        return store;
    }

    List<Job> jobs() {
        return jobs;
    }

    String host() {
        return host;
    }

    Probe probe() {
        return new Probe(store, host, store.readAll().values());
    }

    List<Standing> standings() {
        Supplier<List<Standing>> all = () -> {
            Probe probe = probe();
            return jobs.stream().map(job -> standing(job, probe)).toList();
        };
        // A launcher writes its claims before it submits them; the lock hides that moment.
        return store.canBeLocked() ? store.locked(all) : all.get();
    }

    /** A launcher that started at the same time may have given this id to another instance. */
    private Standing standing(Job job, Probe probe) {
        RunRecord record = store.read(job.id());
        return record == null || record.work().equals(job.work())
                ? probe.standing(job.id())
                : Standing.failed("not started: another instance with the same id took its record; use --resume");
    }

    List<Run> runs(List<Standing> standings) {
        return IntStream.range(0, jobs.size())
                .mapToObj(i -> new Run(
                        jobs.get(i).instance(),
                        standings.get(i).state(),
                        standings.get(i).detail(),
                        store.log(jobs.get(i).id())))
                .toList();
    }

    /** Says whether a job is to be started. One that another launcher has tried since this one began is not. */
    boolean isDue(Job job, Standing standing) {
        if (standing.isActive()) {
            return false;
        }
        RunRecord before = recordsAtStart.get(job.id());
        RunRecord now = store.read(job.id());
        boolean triedSince = now != null
                && now.hasEnded()
                && (before == null || !before.attempt().equals(now.attempt()));
        boolean endedBefore = before != null && before.hasEnded();
        return !triedSince && (standing.state() != Run.State.DONE || (!settings.resume && endedBefore));
    }

    void warnOfRepeats() {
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
    void checkFiles() {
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
    void requireFilesFree(Job job, Probe probe) {
        for (Path file : files(job)) {
            String owner = Disk.read(store.ownerFile(file));
            Standing standing = owner == null || owner.equals(job.id()) ? Standing.UNTRIED : probe.standing(owner);
            if (standing.isActive()) {
                throw new Fault("cannot write " + file + ": another instance that is queued or running ("
                                + standing.detail()
                                + ") needs it; wait for that, cancel it, or choose another working_directory")
                        .toException();
            }
        }
    }

    /** Writes the rendered file and the script. Needs {@link #checkFiles} and the lock. */
    void writeFiles(Job job) {
        Disk.createFolder(job.tool().directory());
        Tool.Rendering rendering = job.tool().rendering();
        if (rendering != null) {
            files(job).forEach(file -> Disk.write(store.ownerFile(file), job.id()));
            Template template = Objects.requireNonNull(templates.get(rendering.template()));
            Disk.write(rendering.output(), template.render(job.instance(), rendering.output()));
        }
        Disk.write(job.script(), Script.of(job.tool()));
        // For people only: the launcher hands the script to its shell, which also works where nothing may be executed.
        job.script().toFile().setExecutable(true, false);
    }

    /** Writes all that a job needs, and returns the wrapper that starts it. */
    Path prepare(Job job) {
        writeFiles(job);
        Disk.createFolder(store.logFolder());
        Disk.write(store.wrapper(job.id()), Wrapper.of(job, store));
        return store.wrapper(job.id());
    }

    /** The jobs to start now, all of whose files may be written. Needs the lock. */
    List<Job> due() {
        Probe probe = probe();
        List<Job> due = jobs.stream()
                .filter(job -> isDue(job, probe.standing(job.id())))
                .toList();
        due.forEach(job -> requireFilesFree(job, probe));
        return due;
    }

    List<Path> writeScripts() {
        checkFiles();
        return store.locked(() -> {
            List<Job> due = due();
            due.forEach(this::writeFiles);
            return due.stream().map(Job::script).toList();
        });
    }
}
