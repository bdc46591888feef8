package dev.powerconf.run.internal.command;

import dev.powerconf.export.Template;
import dev.powerconf.export.internal.Digest;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.engine.JobStatus;
import dev.powerconf.run.internal.engine.StatusReader;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.records.RunRecords;
import dev.powerconf.run.internal.scripts.ToolScript;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The script and the rendered file of each job. All else here needs {@link #check} first. */
final class JobFiles {
    private final Store store;
    private final List<Path> inputs;
    private final Map<Path, Template> templates = new HashMap<>();
    private final Map<String, String> inputDigests = new HashMap<>();

    JobFiles(Store store, List<Path> inputs) {
        this.store = store;
        this.inputs = inputs;
    }

    /** Finds what would stop a file from being written, before the first is. */
    void check(List<CommandJob> jobs) {
        Set<String> needed = new HashSet<>();
        inputs.forEach(file -> needed.add(Disk.identity(file)));
        for (CommandJob job : jobs) {
            Command.Rendering rendering = job.command().rendering();
            if (rendering != null) {
                Template template = templates.computeIfAbsent(rendering.template(), file -> {
                    Template loaded = Template.load(file);
                    loaded.files().forEach(part -> needed.add(Disk.identity(part)));
                    return loaded;
                });
                inputDigests.put(job.id(), Digest.of(template.render(job.instance(), rendering.output())));
            }
        }
        for (CommandJob job : jobs) {
            for (Path file : of(job)) {
                if (!needed.add(Disk.identity(file))) {
                    throw Nodes.refuse(
                            job.command().node(),
                            "the run would write over " + file + ", which it also needs; choose another "
                                    + Command.RENDERED);
                }
            }
        }
    }

    private static List<Path> of(CommandJob job) {
        Command.Rendering rendering = job.command().rendering();
        return rendering == null ? List.of(job.script()) : List.of(rendering.output(), job.script());
    }

    /** Null where the job has no template. */
    @Nullable
    String inputDigest(CommandJob job) {
        return inputDigests.get(job.id());
    }

    /** Says whether the template now gives another text than it did for the run of this record. */
    boolean hasNewInput(CommandJob job, RunRecord record) {
        Command.Rendering rendering = job.command().rendering();
        if (rendering == null) {
            return false;
        }
        String before = record.text("input").isEmpty() ? null : record.text("input");
        // A record of 1.0.0 has no digest, but the file may still be the one that its run read.
        if (before == null && job.id().equals(Disk.read(store.ownerFile(rendering.output())))) {
            String text = Disk.read(rendering.output());
            before = text == null ? null : Digest.of(text);
        }
        return before != null && !before.equals(inputDigest(job));
    }

    /** After an edit, or in another shard, a different instance can have the same file names. Needs the lock. */
    void requireFree(CommandJob job, StatusReader reader, RunRecords records) {
        if (job.command().rendering() == null) {
            // Its script is named by its id.
            return;
        }
        for (Path file : of(job)) {
            String owner = Disk.read(store.ownerFile(file));
            JobStatus status = reader.status(() -> {
                RunRecord record = owner == null || owner.equals(job.id()) ? null : records.read(owner);
                return record == null ? null : record.attempt(store, false);
            });
            if (status.isActive()) {
                throw new Fault("cannot write " + file + ": another instance that is queued or running ("
                                + status.detail()
                                + ") needs it; wait for that, cancel it, or choose another working_directory")
                        .toException();
            }
        }
    }

    /** Needs the lock. */
    void write(CommandJob job) {
        Disk.createFolder(job.command().directory());
        Command.Rendering rendering = job.command().rendering();
        if (rendering != null) {
            of(job).forEach(file -> Disk.writeOwn(store.ownerFile(file), job.id()));
            Template template = Objects.requireNonNull(templates.get(rendering.template()));
            Disk.write(rendering.output(), template.render(job.instance(), rendering.output()));
        }
        Disk.write(job.script(), ToolScript.of(job.command()));
        // For people only: the launcher hands the script to its shell, which also works where nothing may be executed.
        job.script().toFile().setExecutable(true, false);
    }
}
