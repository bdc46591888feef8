package dev.powerconf.run.internal.tools;

import dev.powerconf.ConfigTree;
import dev.powerconf.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one instance has under {@code /powerconf-run/TOOL}. Its paths are absolute.
 *
 * @param shell the program that reads the script, with its arguments
 */
public record Command(
        ConfigTree node,
        List<String> shell,
        Path directory,
        List<Step> steps,
        @Nullable Rendering rendering) {

    public static final String RENDERED = "rendered_config_file";
    public static final String TEMPLATE = "template_config_file";
    private static final String DIRECTORY = "working_directory";
    public static final String COMMAND = "command";
    private static final String SHELL = "shell";

    public static final List<String> ONLY_FOR_COMMANDS = List.of(SHELL, DIRECTORY, TEMPLATE, RENDERED);

    /** One item of {@code command}, with its own working directory if it has one. */
    public record Step(String text, @Nullable Path directory) {}

    public record Rendering(Path template, Path output) {}

    public static Command read(ConfigTree node, Path folder, Consumer<Problem> warnings) {
        if (node.kind() != ConfigTree.Kind.MAPPING) {
            throw Nodes.refuse(node, "a tool is a mapping, as in {command: [./solve]}");
        }
        Nodes.warnOfNearMisses(node, List.of(COMMAND, SHELL, DIRECTORY, TEMPLATE, RENDERED, Tools.SLURM), warnings);
        Path directory = directory(node, folder);
        List<Step> steps = steps(node.at(COMMAND), directory, warnings);
        return new Command(node, shell(node), directory, steps, rendering(node, folder, directory));
    }

    public static Path directory(ConfigTree node, Path base) {
        return Nodes.has(node, DIRECTORY) ? Nodes.path(base, node.at(DIRECTORY)) : base;
    }

    /** The file that a column of the report reads. */
    public static Path resultFile(ConfigTree root, ConfigTree column, Path folder) {
        Path base = Nodes.has(column, "tool") ? directory(Tools.find(root, column.getString("tool")), folder) : folder;
        return Nodes.path(base, column.at("file"));
    }

    private static List<String> shell(ConfigTree node) {
        String text = Nodes.has(node, SHELL) ? node.getString(SHELL) : System.getenv("SHELL");
        return text == null || text.isBlank()
                ? List.of("sh")
                : List.of(text.strip().split("\\s+", -1));
    }

    private static List<Step> steps(ConfigTree command, Path directory, Consumer<Problem> warnings) {
        if (command.kind() != ConfigTree.Kind.LIST || command.children().isEmpty()) {
            throw Nodes.refuse(command, "command is a list of one or more shell lines, as in command: [./solve]");
        }
        List<Step> steps = new ArrayList<>();
        for (ConfigTree item : command.children()) {
            if (item.kind() != ConfigTree.Kind.MAPPING) {
                steps.add(new Step(item.getString("."), null));
            } else if (item.contains(COMMAND)) {
                Nodes.warnOfNearMisses(item, List.of(COMMAND, DIRECTORY), warnings);
                steps.add(new Step(
                        item.getString(COMMAND), Nodes.has(item, DIRECTORY) ? directory(item, directory) : null));
            } else {
                throw Nodes.refuse(
                        item, "this is a mapping without the key command; put a shell line that holds ': ' in quotes");
            }
        }
        return List.copyOf(steps);
    }

    private static @Nullable Rendering rendering(ConfigTree node, Path folder, Path directory) {
        boolean hasTemplate = Nodes.has(node, TEMPLATE);
        if (hasTemplate != Nodes.has(node, RENDERED)) {
            throw hasTemplate
                    ? Nodes.refuse(node.at(TEMPLATE), "add " + RENDERED + ", the name of the file to write")
                    : Nodes.refuse(node.at(RENDERED), "add " + TEMPLATE + ", the template to write it from");
        }
        if (!hasTemplate) {
            return null;
        }
        Path output = Nodes.path(directory, node.at(RENDERED));
        if (output.equals(directory) || Files.isDirectory(output)) {
            throw Nodes.refuse(node.at(RENDERED), "this is a folder; name a file");
        }
        return new Rendering(Nodes.path(folder, node.at(TEMPLATE)), output);
    }
}
