package dev.powerconf.run;

import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.report.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Turns instances into jobs that share no record, script or rendered file. */
final class Planner {
    private final String toolName;
    private final Path folder;
    private final Consumer<Problem> warnings;
    private final Map<String, String> idByWork = new HashMap<>();
    private final Map<String, Instance> byRenderedFile = new HashMap<>();
    private final Set<String> scripts = new HashSet<>();

    Planner(String toolName, Path folder, Collection<RunRecord> records, Consumer<Problem> warnings) {
        this.toolName = toolName;
        this.folder = folder;
        this.warnings = Nodes.once(warnings);
        records.forEach(record -> idByWork.putIfAbsent(record.work(), record.id()));
    }

    List<Job> plan(Sweep sweep) {
        List<Job> jobs = new ArrayList<>();
        Map<String, Instance> byId = new HashMap<>();
        for (Instance instance : Nodes.checked(sweep)) {
            Tool tool = Tool.read(instance, toolName, folder, warnings);
            String work = Work.of(instance, tool.node());
            String id = idByWork.getOrDefault(work, instance.id());
            Instance twin = byId.putIfAbsent(id, instance);
            if (twin != null) {
                requireSame(twin, instance, tool);
                continue;
            }
            requireOwnRenderedFile(instance, tool);
            jobs.add(new Job(instance, tool, id, work, script(tool, id)));
        }
        return jobs;
    }

    private void requireSame(Instance first, Instance second, Tool tool) {
        if (!first.tree().equals(second.tree())) {
            throw Nodes.refuse(
                    tool.node(),
                    "the instances " + first + " and " + second + " would share one run record,"
                            + " as an id ignores spaces and types; add a key that tells them apart");
        }
        warnings.accept(Nodes.warning("some instances are the same as others, and count as one;"
                + " to repeat a run, add an axis such as replicate: {'@batch': [1, 2, 3]}"));
    }

    private void requireOwnRenderedFile(Instance instance, Tool tool) {
        Tool.Rendering rendering = tool.rendering();
        Instance other =
                rendering == null ? null : byRenderedFile.putIfAbsent(Disk.identity(rendering.output()), instance);
        if (other != null) {
            throw Nodes.refuse(
                    tool.node().at(Tool.RENDERED),
                    "the instances " + other + " and " + instance
                            + " would both write " + tool.node().getString(Tool.RENDERED)
                            + "; put a swept value into this name, or into working_directory");
        }
    }

    private Path script(Tool tool, String id) {
        Tool.Rendering rendering = tool.rendering();
        String stem = rendering == null
                ? id
                : String.valueOf(rendering.output().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        String name = "RUN-" + toolName + "-" + stem;
        Path script = tool.directory().resolve(name + ".sh");
        // a/in.txt and b/in.txt have one stem.
        return scripts.add(Disk.identity(script)) ? script : tool.directory().resolve(name + "-" + id + ".sh");
    }
}
