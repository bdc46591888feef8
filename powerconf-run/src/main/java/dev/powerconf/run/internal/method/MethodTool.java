package dev.powerconf.run.internal.method;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.engine.Settings;
import dev.powerconf.run.internal.fingerprint.JavaSolver;
import dev.powerconf.run.internal.system.ClassPath;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import dev.powerconf.run.internal.tools.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a sweep has under {@code /powerconf-run/TOOL}, where that names a Java method and no command. */
public final class MethodTool {
    static final String CLASSPATH = "classpath";

    private static final String VERSION = "version";
    private static final String DEPENDS_ON = "depends_on";
    private static final List<String> KEYS = List.of(Tools.METHOD, CLASSPATH, VERSION, DEPENDS_ON);

    private MethodTool() {}

    /** Loads the classes of the method, and binds every instance. */
    public static MethodJobs<?, ?> plan(Sweep sweep, String name, Settings settings) {
        MethodSpec spec = new RunWarnings(sweep, settings.warnings)
                .during(warn -> read(sweep, name, settings.folder.toAbsolutePath(), warn));
        JavaSolver<?, ?> solver;
        try {
            solver = spec.load();
        } catch (Fault fault) {
            throw Nodes.refuse(Tools.find(sweep.get(0).tree(), name).at(Tools.METHOD), fault.getMessage());
        }
        return new MethodJobs<>(sweep, name, solver, spec, true, settings);
    }

    private static MethodSpec read(Sweep sweep, String name, Path folder, Consumer<Problem> warnings) {
        ConfigTree tool = Tools.find(sweep.get(0).tree(), name);
        for (String key : Command.ONLY_FOR_COMMANDS) {
            if (Nodes.has(tool, key)) {
                throw Nodes.refuse(tool.at(key), "this key is for a command, and has no effect on a method; remove it");
            }
        }
        Nodes.warnOfNearMisses(
                tool, Stream.concat(KEYS.stream(), Stream.of(Tools.SLURM)).toList(), warnings);
        requireSame(sweep, name, settings(tool));
        List<String> entries = items(tool, CLASSPATH).stream()
                .map(item -> Nodes.path(Path.of(""), item).toString())
                .toList();
        return new MethodSpec(
                tool.getString(Tools.METHOD),
                ClassPath.of(folder, entries.isEmpty() ? List.of(".") : entries),
                Nodes.has(tool, VERSION) ? tool.getString(VERSION) : null,
                items(tool, DEPENDS_ON).stream()
                        .map(item -> Nodes.path(folder.toAbsolutePath(), item))
                        .toList());
    }

    private static List<ConfigTree> items(ConfigTree tool, String key) {
        if (!Nodes.has(tool, key)) {
            return List.of();
        }
        return tool.at(key).kind() == ConfigTree.Kind.LIST ? tool.at(key).children() : List.of(tool.at(key));
    }

    private static List<List<String>> settings(ConfigTree tool) {
        return KEYS.stream()
                .map(key -> items(tool, key).stream()
                        .map(item -> item.getString("."))
                        .toList())
                .toList();
    }

    private static void requireSame(Sweep sweep, String name, List<List<String>> first) {
        for (Instance instance : sweep) {
            ConfigTree tool = Tools.find(instance.tree(), name);
            if (!Tools.isMethod(tool) || !settings(tool).equals(first)) {
                throw Nodes.refuse(
                        tool,
                        "every instance needs the same " + String.join(", ", KEYS)
                                + "; to compare two solvers, give each a tool of its own");
            }
        }
    }
}
