package dev.powerconf.run.internal.tools;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one instance has under {@code /powerconf-run/TOOL}. Its paths are absolute.
 *
 * @param shell the program that reads the script, with its arguments
 */
public record Command(
        ConfigTree node,
        ToolKeys keys,
        List<String> shell,
        Path directory,
        List<Step> steps,
        @Nullable Rendering rendering) {

    public static final String RENDERED = "rendered_config_file";
    public static final String TEMPLATE = "template_config_file";
    public static final String DIRECTORY = "working_directory";
    public static final String COMMAND = "command";
    private static final String SHELL = "shell";

    public static final List<String> ONLY_FOR_COMMANDS = List.of(SHELL, DIRECTORY, TEMPLATE, RENDERED);

    static final List<String> KEYS = List.of(COMMAND, SHELL, DIRECTORY, TEMPLATE, RENDERED);

    private static final Set<String> POSIX_SHELLS = Set.of("sh", "bash", "dash", "ash", "ksh", "mksh", "zsh");

    /** One item of {@code command}, with its own working directory if it has one. */
    public record Step(String text, @Nullable Path directory) {}

    public record Rendering(Path template, Path output) {}

    /** It runs in {@code ownFolder}, unless it has a working directory. */
    public static Command read(ConfigTree node, ToolKeys keys, Path folder, Path ownFolder) {
        Path directory = Nodes.has(node, DIRECTORY) ? directory(node, folder) : ownFolder;
        return new Command(
                node,
                keys,
                shell(node),
                directory,
                steps(node.at(COMMAND), directory),
                rendering(node, folder, directory));
    }

    public void warnOfUnknownKeysInItems(Instance instance, HelperKeys helpers, Consumer<Problem> warnings) {
        node.at(COMMAND)
                .children()
                .forEach(item -> helpers.warnOfUnknown(item, List.of(COMMAND, DIRECTORY), instance, warnings));
    }

    public boolean isPosix() {
        return shell.stream().anyMatch(word -> POSIX_SHELLS.contains(word.substring(word.lastIndexOf('/') + 1)));
    }

    /** Whether nothing but its job uses its folder. */
    public boolean hasOwnFolder() {
        return keys.isStage() && !Nodes.has(node, DIRECTORY);
    }

    public static Path directory(ConfigTree node, Path base) {
        return Nodes.has(node, DIRECTORY) ? Nodes.path(base, node.at(DIRECTORY)) : base;
    }

    private static List<String> shell(ConfigTree node) {
        String text = Nodes.has(node, SHELL) ? node.getString(SHELL) : System.getenv("SHELL");
        return text == null || text.isBlank()
                ? List.of("sh")
                : List.of(text.strip().split("\\s+", -1));
    }

    private static List<Step> steps(ConfigTree command, Path directory) {
        if (command.kind() != ConfigTree.Kind.LIST || command.children().isEmpty()) {
            throw Nodes.refuse(command, "command is a list of one or more shell lines, as in command: [./solve]");
        }
        List<Step> steps = new ArrayList<>();
        for (ConfigTree item : command.children()) {
            if (item.kind() != ConfigTree.Kind.MAPPING) {
                steps.add(new Step(item.getString("."), null));
            } else if (item.contains(COMMAND)) {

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
