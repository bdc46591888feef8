package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.run.internal.scripts.NamedFiles;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.ToolKeys;
import dev.powerconf.run.internal.tools.Tools;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files of one job. The maps are by the names that {@link FileNames} gives, but for the outputs.
 *
 * @param outputs of a stage, by their names as they are written
 * @param results the outputs, and the files that the report reads
 * @param uncertain those of the results that another tool may be the one to write
 * @param columns for those that the report reads, the first column that does
 * @param redirected the files that its command replaces with {@code >}
 * @param named the other words of its command, each taken for a file
 */
record JobPaths(
        Path script,
        Map<String, Path> dependencies,
        Map<String, Path> outputs,
        Map<String, Path> results,
        Set<String> uncertain,
        Map<String, ConfigTree> columns,
        Map<String, Path> redirected,
        Map<String, Path> named) {

    static JobPaths of(Command command, ConfigTree root, Path script, FileNames names) {
        JobPaths paths = new JobPaths(
                script,
                dependencies(command.keys(), names),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new HashSet<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
        for (ConfigTree output : command.keys().items(ToolKeys.OUTPUTS)) {
            Path file = Nodes.path(command.directory(), output).normalize();
            if (!file.startsWith(command.directory().normalize())
                    || file.equals(command.directory().normalize())) {
                throw Nodes.refuse(
                        output, "an output is a file or a folder inside the job's own folder, as in mesh.inp");
            }
            Path written = Nodes.path(command.directory(), output);
            paths.outputs.put(output.toString(), written);
            paths.results.put(names.name(written), written);
        }
        for (ConfigTree column : root.find("/" + Nodes.REPORT_SECTION + "/columns/*")) {
            Path file = resultFile(command, column, names.folder());
            if (file != null) {
                String name = names.name(file);
                paths.columns.putIfAbsent(name, column);
                if (Nodes.has(column, "tool") || Tools.all(root).size() == 1) {
                    paths.uncertain.remove(name);
                } else if (!paths.results.containsKey(name)) {
                    paths.uncertain.add(name);
                }
                paths.results.put(name, file);
            }
        }
        NamedFiles words = NamedFiles.of(command);
        words.replaced().forEach(file -> paths.redirected.put(names.name(file), file));
        words.others().forEach(file -> paths.named.put(names.name(file), file));
        paths.named.keySet().removeIf(name -> paths.isKnownOtherwise(name, command, names));
        return paths;
    }

    static Map<String, Path> dependencies(ToolKeys keys, FileNames names) {
        Map<String, Path> files = new LinkedHashMap<>();
        keys.items(ToolKeys.DEPENDS_ON).stream()
                .map(item -> Nodes.path(names.folder(), item))
                .forEach(file -> files.put(names.name(file), file));
        return files;
    }

    /** Null where the column reads no file, or another tool's. */
    private static @Nullable Path resultFile(Command command, ConfigTree column, Path folder) {
        try {
            if (column.kind() != ConfigTree.Kind.MAPPING || !Nodes.has(column, "file")) {
                return null;
            }
            if (!Nodes.has(column, "tool")) {
                return Nodes.path(folder, column.at("file"));
            }
            return column.getString("tool").equals(command.node().name())
                    ? Nodes.path(command.directory(), column.at("file"))
                    : null;
        } catch (ConfigException unsound) {
            // That is for the report to say, and no reason not to run.
            return null;
        }
    }

    private boolean isKnownOtherwise(String name, Command command, FileNames names) {
        Command.Rendering rendering = command.rendering();
        return (results.containsKey(name) && !uncertain.contains(name))
                || (rendering != null && name.equals(names.name(rendering.output())))
                || (command.hasOwnFolder() && name.startsWith(names.name(command.directory()) + "/"))
                || (!command.keys().isStage()
                        && dependencies.keySet().stream().anyMatch(other -> (name + "/").startsWith(other + "/")));
    }
}
