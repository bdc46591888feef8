package dev.powerconf.run.internal.study;

import dev.powerconf.export.Template;
import dev.powerconf.export.internal.Digest;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.scripts.ToolScript;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tool;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The script and the rendered file of each job. All else here needs {@link #check} first. */
public final class JobFiles {
    private final Store store;
    private final List<Path> inputs;
    private final Map<Path, Template> templates = new HashMap<>();
    private final Map<String, String> inputDigests = new HashMap<>();

    JobFiles(Store store, List<Path> inputs) {
        this.store = store;
        this.inputs = inputs;
    }

    /** Finds what would stop a file from being written, before the first is. */
    void check(List<Job> jobs) {
        Set<String> needed = new HashSet<>();
        inputs.forEach(file -> needed.add(Disk.identity(file)));
        for (Job job : jobs) {
            Tool.Rendering rendering = job.tool().rendering();
            if (rendering != null) {
                Template template = templates.computeIfAbsent(rendering.template(), file -> {
                    Template loaded = Template.load(file);
                    loaded.files().forEach(part -> needed.add(Disk.identity(part)));
                    return loaded;
                });
                inputDigests.put(job.id(), Digest.of(template.render(job.instance(), rendering.output())));
            }
        }
        for (Job job : jobs) {
            for (Path file : of(job)) {
                if (!needed.add(Disk.identity(file))) {
                    throw Nodes.refuse(
                            job.tool().node(),
                            "the run would write over " + file + ", which it also needs; choose another "
                                    + Tool.RENDERED);
                }
            }
        }
    }

    private static List<Path> of(Job job) {
        Tool.Rendering rendering = job.tool().rendering();
        return rendering == null ? List.of(job.script()) : List.of(rendering.output(), job.script());
    }

    /** Null where the job has no template. */
    @Nullable
    String inputDigest(Job job) {
        return inputDigests.get(job.id());
    }

    /** Says whether the template now gives another text than it did for the run of this record. */
    boolean hasNewInput(Job job, RunRecord record) {
        Tool.Rendering rendering = job.tool().rendering();
        if (rendering == null) {
            return false;
        }
        String before = record.input();
        // A record of 1.0.0 has no digest, but the file may still be the one that its run read.
        if (before == null && job.id().equals(Disk.read(store.ownerFile(rendering.output())))) {
            String text = Disk.read(rendering.output());
            before = text == null ? null : Digest.of(text);
        }
        return before != null && !before.equals(inputDigest(job));
    }

    /** After an edit, or in another shard, a different instance can have the same file names. Needs the lock. */
    public void requireFree(Job job, StatusReader reader) {
        if (job.tool().rendering() == null) {
            // Its script is named by its id.
            return;
        }
        for (Path file : of(job)) {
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

    /** Needs the lock. */
    public void write(Job job) {
        Disk.createFolder(job.tool().directory());
        Tool.Rendering rendering = job.tool().rendering();
        if (rendering != null) {
            of(job).forEach(file -> Disk.writeOwn(store.ownerFile(file), job.id()));
            Template template = Objects.requireNonNull(templates.get(rendering.template()));
            Disk.write(rendering.output(), template.render(job.instance(), rendering.output()));
        }
        Disk.write(job.script(), ToolScript.of(job.tool()));
        // For people only: the launcher hands the script to its shell, which also works where nothing may be executed.
        job.script().toFile().setExecutable(true, false);
    }
}
