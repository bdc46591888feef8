package dev.powerconf.run.internal.tools;

import dev.powerconf.ConfigTree;
import dev.powerconf.internal.problems.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the tools of an instance, under {@code /powerconf-run}. */
public final class Tools {
    public static final String SECTION = "powerconf-run";
    public static final String SLURM = "slurm";
    public static final String METHOD = "method";

    public static final String CLASSPATH = "classpath";

    private Tools() {}

    public static List<ConfigTree> all(ConfigTree root) {
        return Nodes.has(root, SECTION) ? root.at(SECTION).children() : List.of();
    }

    public static ConfigTree find(ConfigTree root, String name) {
        if (!Nodes.has(root, SECTION)) {
            throw Nodes.refuse(
                    root,
                    "there is no tool " + Spelling.quote(name) + "; add " + SECTION + ": {" + Spelling.shorten(name)
                            + ": {command: [...]}}");
        }
        ConfigTree tools = root.at(SECTION);
        List<String> names = Nodes.keys(tools);
        if (!names.contains(name)) {
            throw Nodes.refuse(
                    tools,
                    "there is no tool " + Spelling.quote(name)
                            + (names.isEmpty() ? "" : "; the tools are " + Spelling.list(names)));
        }
        return tools.children().get(names.indexOf(name));
    }

    /** Beside {@code command}, a key {@code method} is a helper like any other. */
    public static boolean isMethod(ConfigTree tool) {
        return tool.kind() == ConfigTree.Kind.MAPPING && Nodes.has(tool, METHOD) && !tool.contains(Command.COMMAND);
    }

    /** The templates of all tools, whether those are sound or not. */
    public static Stream<Path> templates(ConfigTree root, Path folder) {
        return root.find("/" + SECTION + "/*/" + Command.TEMPLATE).stream()
                .filter(node -> node.kind() == ConfigTree.Kind.TEXT)
                .flatMap(node -> {
                    try {
                        return Stream.of(folder.resolve(node.getString(".")));
                    } catch (InvalidPathException noFile) {
                        return Stream.empty();
                    }
                });
    }
}
