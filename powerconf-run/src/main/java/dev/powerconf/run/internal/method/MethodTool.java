package dev.powerconf.run.internal.method;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.solving.Recipe;
import dev.powerconf.run.internal.solving.Trial;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.ClassPath;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a sweep has under {@code /powerconf-run/TOOL}, where that names a Java method and no command. */
public record MethodTool(String name, MethodSpec spec, Recipe<?, ?> recipe, Store store) {
    static final String METHOD = "method";
    static final String CLASSPATH = "classpath";

    private static final String VERSION = "version";
    private static final String DEPENDS_ON = "depends_on";
    private static final List<String> KEYS = List.of(METHOD, CLASSPATH, VERSION, DEPENDS_ON);

    /** Beside {@code command}, a key {@code method} is a helper like any other. */
    public static boolean isMethod(ConfigTree tool) {
        return tool.kind() == ConfigTree.Kind.MAPPING && Nodes.has(tool, METHOD) && !tool.contains(Tool.COMMAND);
    }

    /** Where the sweep has problems, they are left for the check of all its instances. */
    public static boolean isMethod(Sweep sweep, String name) {
        try {
            return sweep.size() > 0 && isMethod(Tool.find(sweep.get(0).tree(), name));
        } catch (ConfigException unsound) {
            return false;
        }
    }

    /** Loads the classes of the method. */
    public static MethodTool read(Sweep sweep, String name, Path folder, Consumer<Problem> warnings) {
        Nodes.check(sweep);
        ConfigTree tool = Tool.find(sweep.get(0).tree(), name);
        for (String key : Tool.ONLY_FOR_COMMANDS) {
            if (Nodes.has(tool, key)) {
                throw Nodes.refuse(tool.at(key), "this key is for a command, and has no effect on a method; remove it");
            }
        }
        Nodes.warnOfNearMisses(
                tool, Stream.concat(KEYS.stream(), Stream.of(Tool.SLURM)).toList(), warnings);
        requireSame(sweep, name, settings(tool));
        List<String> entries = items(tool, CLASSPATH).stream()
                .map(item -> Nodes.path(Path.of(""), item).toString())
                .toList();
        MethodSpec spec = new MethodSpec(
                tool.getString(METHOD),
                ClassPath.of(folder, entries.isEmpty() ? List.of(".") : entries),
                Nodes.has(tool, VERSION) ? tool.getString(VERSION) : null,
                items(tool, DEPENDS_ON).stream()
                        .map(item -> Nodes.path(folder.toAbsolutePath(), item))
                        .toList());
        try {
            return new MethodTool(name, spec, spec.load(), new Store(folder, name));
        } catch (Fault fault) {
            throw Nodes.refuse(tool.at(METHOD), fault.getMessage());
        }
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
            ConfigTree tool = Tool.find(instance.tree(), name);
            if (!isMethod(tool) || !settings(tool).equals(first)) {
                throw Nodes.refuse(
                        tool,
                        "every instance needs the same " + String.join(", ", KEYS)
                                + "; to compare two solvers, give each a tool of its own");
            }
        }
    }

    /** Binds every instance, and reads the stored results. */
    public Trial<?, ?> trial(Sweep sweep, Consumer<Problem> notices) {
        return new Trial<>(sweep, recipe, store.root(), notices);
    }
}
