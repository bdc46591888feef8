package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.internal.evaluate.DesignPoint;
import dev.powerconf.internal.sampling.Design;
import dev.powerconf.internal.tree.Backstage;
import dev.powerconf.run.internal.records.JobIds;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tools;
import dev.powerconf.run.internal.tools.WorkDigest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Turns instances into jobs that share no record, script or rendered file. */
final class JobPlanner {
    private final String toolName;
    private final Path folder;
    private final Consumer<Problem> warnings;
    private final Collection<RunRecord> records;
    private final Map<String, Instance> byRenderedFile = new HashMap<>();
    private final Set<String> scripts = new HashSet<>();

    JobPlanner(String toolName, Path folder, Collection<RunRecord> records, Consumer<Problem> warnings) {
        this.toolName = toolName;
        this.folder = folder;
        this.warnings = warnings;
        this.records = records;
    }

    List<CommandJob> plan(Sweep sweep) {
        Map<JobIds.Key, Instance> instances = new LinkedHashMap<>();
        Map<String, Instance> byId = new HashMap<>();
        for (Instance instance : Nodes.checked(sweep)) {
            ConfigTree tool = Tools.find(instance.tree(), toolName);
            JobIds.Key key = new JobIds.Key(instance.id(), WorkDigest.of(instance, tool));
            if (instances.putIfAbsent(key, instance) != null) {
                if (!repeatsByDesign(instance)) {
                    warn(
                            tool,
                            "some instances are the same as others, and count as one;"
                                    + " to repeat a run, add an axis such as replicate: {'@batch': [1, 2, 3]}");
                }
            } else if (byId.putIfAbsent(key.id(), instance) != null) {
                warn(
                        tool,
                        "some instances differ only in spaces or types, which an id ignores;"
                                + " each runs, but a file or folder named by get_id is the same for both");
            }
        }
        JobIds ids = new JobIds(records, instances.keySet());
        List<CommandJob> jobs = new ArrayList<>();
        instances.forEach((key, instance) -> {
            Command command = Command.read(Tools.find(instance.tree(), toolName), folder, warnings);
            requireOwnRenderedFile(instance, command);
            String id = ids.take(key);
            jobs.add(new CommandJob(instance, command, id, key.work(), script(command, id)));
        });
        return jobs;
    }

    /** A Saltelli design repeats an instance wherever A and B draw the same integer or choice. */
    private static boolean repeatsByDesign(Instance instance) {
        DesignPoint place =
                DesignPoint.of(Backstage.of(instance.tree()).cursor().frame());
        return place != null && place.design().method() == Design.Method.SALTELLI;
    }

    private void warn(ConfigTree tool, String message) {
        warnings.accept(Nodes.warning(tool.problem(message)));
    }

    private void requireOwnRenderedFile(Instance instance, Command command) {
        Command.Rendering rendering = command.rendering();
        Instance other =
                rendering == null ? null : byRenderedFile.putIfAbsent(Disk.identity(rendering.output()), instance);
        if (other != null) {
            throw Nodes.refuse(
                    command.node().at(Command.RENDERED),
                    "the instances " + other + " and " + instance
                            + " would both write " + command.node().getString(Command.RENDERED)
                            + "; put a swept value into this name, or into working_directory");
        }
    }

    private Path script(Command command, String id) {
        Command.Rendering rendering = command.rendering();
        String stem = rendering == null
                ? id
                : String.valueOf(rendering.output().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        String name = "RUN-" + toolName + "-" + stem;
        Path script = command.directory().resolve(name + ".sh");
        // a/in.txt and b/in.txt have one stem.
        return scripts.add(Disk.identity(script)) ? script : command.directory().resolve(name + "-" + id + ".sh");
    }
}
