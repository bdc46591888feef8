package dev.powerconf.run.internal.command;

import dev.powerconf.export.internal.Digest;
import dev.powerconf.run.internal.records.ResultFile;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.system.Changes;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.ToolKeys;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What a command's jobs would be made from now, and how that compares with their records. */
final class Provenance {
    private static final String RENDERED = "the rendered input";
    private static final Pattern PROGRAM =
            Pattern.compile("(?i).*\\.((ba|z|k|c)?sh|py|pl|awk|jl|r|m|rb|lua|tcl|js|jar|java)");

    private final CommandTool tool;
    private final List<CommandTool> needs;

    /** For one pass over the jobs, most of which read the same files. */
    private final Map<Path, String> digests = new ConcurrentHashMap<>();

    Provenance(CommandTool tool, List<CommandTool> needs) {
        this.tool = tool;
        this.needs = needs;
    }

    /** Has each file looked at again. */
    void forgetDigests() {
        digests.clear();
    }

    private String digest(Path file) {
        return digests.computeIfAbsent(file, tool.digests::asShell);
    }

    /** Without what it receives, which on Slurm is not there yet when it is claimed. */
    SortedMap<String, String> own(CommandJob job) {
        SortedMap<String, String> parts = new TreeMap<>(job.input().planned());
        if (job.input().rendered() != null) {
            parts.put(RENDERED, job.input().rendered());
        }
        String version = job.command().keys().text(ToolKeys.VERSION);
        if (version != null) {
            parts.put("the version", version);
        }
        job.paths().dependencies().forEach((name, file) -> parts.computeIfAbsent(name, same -> digest(file)));
        job.needs().forEach(need -> parts.put("the job of " + need.tool(), need.id()));
        return parts;
    }

    SortedMap<String, String> all(CommandJob job) {
        SortedMap<String, String> parts = own(job);
        for (CommandJob.Received received : job.received()) {
            CommandTool from = needs.get(received.need());
            RunRecord record = from.records().known(received.from().id());
            ResultFile file = record == null ? null : ResultFile.in(record, from.names.name(received.file()));
            if (file != null) {
                parts.put(received.name(), file.digest());
            }
        }
        return parts;
    }

    /** What a record's job was made from, as far as that can be compared with {@link #all}. */
    SortedMap<String, String> then(CommandJob job, RunRecord record) {
        SortedMap<String, String> parts =
                record.hasProvenance() ? record.asFound("made_from") : ofFirstRelease(job, record);
        if (job.input().fault() != null) {
            parts.remove(RENDERED);
        }
        return parts;
    }

    /** 1.1.0 noted the rendered input alone. Where it had today's other keys, their files are taken as unchanged. */
    private SortedMap<String, String> ofFirstRelease(CommandJob job, RunRecord record) {
        SortedMap<String, String> parts = own(job);
        if (!record.work().equals(job.names().formerWork())) {
            parts.keySet().retainAll(Set.of(RENDERED));
        }
        Command.Rendering rendering = job.command().rendering();
        if (!record.text("input").isEmpty()) {
            parts.put(RENDERED, record.text("input"));
        } else if (rendering != null && job.id().equals(Disk.read(tool.store.ownerFile(rendering.output())))) {
            // A record of 1.0.0 has no digest, but the file may still be the one that its run read.
            String text = Disk.read(rendering.output());
            parts.computeIfPresent(RENDERED, (name, now) -> text == null ? now : Digest.of(text));
        }
        return parts;
    }

    /** The digests of the other files that its command names, and that are there. */
    SortedMap<String, String> watched(CommandJob job) {
        SortedMap<String, String> files = new TreeMap<>();
        job.paths().named().forEach((name, file) -> {
            File named = tool.names.file(name).toFile();
            if (named.isFile() && named.canRead() && !job.paths().dependencies().containsKey(name)) {
                files.put(name, digest(named.toPath()));
            }
        });
        return files;
    }

    /** The watched files of a record that have been edited since. One that a job has changed is its own business. */
    List<String> editedFiles(RunRecord record) {
        List<String> edited = new ArrayList<>();
        record.asFound("watched").forEach((name, before) -> {
            Path file = tool.names.file(name);
            // No job writes the script that it runs, so that was an edit during the run.
            boolean isJobsOwn = tool.records().hasChangedDuringJob(name)
                    && !PROGRAM.matcher(name).matches()
                    && (before.equals("changed") || !Files.isExecutable(file));
            if (!isJobsOwn
                    && Files.isRegularFile(file)
                    && Files.isReadable(file)
                    && !digest(file).equals(before)) {
                edited.add(name);
            }
        });
        return edited;
    }

    /** A stage's attempts never share their files. */
    static String signature(CommandJob job, SortedMap<String, String> parts) {
        return Digest.of(
                        job.isStage()
                                ? UUID.randomUUID().toString()
                                : job.names().work() + Changes.digest(parts))
                .substring(0, 16);
    }
}
