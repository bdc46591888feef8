package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigException;
import dev.powerconf.Instance;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.WorkDigest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One job of a command, with the first of the instances that share it.
 *
 * @param position that of the instance in its batch
 * @param needs a job of each stage that it needs
 */
record CommandJob(
        Instance instance,
        int position,
        Command command,
        Names names,
        Input input,
        JobPaths paths,
        List<CommandJob> needs) {
    /**
     * What it is known by.
     *
     * @param id names its record and its log
     * @param work the same for jobs that differ only in the content of files, or in their version: see
     *     {@link WorkDigest}
     * @param formerWork the work as 1.1.0 had it, which took {@code version} and {@code depends_on} for helpers
     * @param key of a stage, the digest of all that it is made from. That is its id, unless it was accepted as another
     */
    record Names(String id, String work, String formerWork, String key) {}

    /**
     * What it reads.
     *
     * @param rendered the digest of its rendered input; null without a template, or with a fault
     * @param fault why the template cannot be rendered
     * @param planned the digests of a stage's {@code depends_on}, as its key has them
     */
    record Input(@Nullable String rendered, @Nullable ConfigException fault, Map<String, String> planned) {}

    String id() {
        return names.id;
    }

    boolean isStage() {
        return command.keys().isStage();
    }

    String tool() {
        return command.node().name();
    }

    boolean isOf(RunRecord record) {
        return isStage() || record.work().equals(names.work) || record.work().equals(names.formerWork);
    }

    /** What it receives from the jobs that it needs. */
    List<Received> received() {
        List<Received> files = new ArrayList<>();
        for (int i = 0; i < needs.size(); i++) {
            for (Map.Entry<String, Path> output : needs.get(i).paths.outputs().entrySet()) {
                files.add(new Received(i, needs.get(i), output.getKey(), output.getValue()));
            }
        }
        return files;
    }

    /** @param need the position among the needs of the job that it comes from */
    record Received(int need, CommandJob from, String output, Path file) {
        String name() {
            return output + " of " + from.tool();
        }
    }

    /** Where a stage gets its copy of a file. */
    Path copyOf(Path file) {
        return command.directory().resolve(String.valueOf(file.normalize().getFileName()));
    }
}
