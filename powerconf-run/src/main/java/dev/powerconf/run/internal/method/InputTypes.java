package dev.powerconf.run.internal.method;

import dev.powerconf.ConfigException;
import dev.powerconf.internal.compose.Composer;
import dev.powerconf.internal.compose.Setting;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.evaluate.Instantiation;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.ClassPathResources;
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.run.internal.system.ClassPath;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.ToolKeys;
import dev.powerconf.run.internal.tools.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the input types of a file's methods before the file is loaded, since it may need their units and functions to
 * load at all. Whatever is wrong with it is left for the load to say.
 */
public final class InputTypes {
    private InputTypes() {}

    /**
     * Those of one tool; without a tool, those of the tools whose results a report reads. A stage brings all other
     * stages, so that an axis of one is no slip in another.
     */
    public static List<Class<?>> of(
            Path config,
            List<Setting> settings,
            @Nullable Path root,
            @Nullable ClassLoader resources,
            @Nullable String tool) {
        // A pipe can be read only once.
        if (!Files.isRegularFile(config)) {
            return List.of();
        }
        try {
            Findings ignored = new Findings();
            Environment environment = Environment.standard(new Warnings(warning -> {}));
            DocumentReader reader = new DocumentReader(environment.limits(), ignored, environment.warnings());
            Instances instances = Instantiation.instances(
                    Composer.compose(
                            new FileInput(config, root),
                            settings,
                            root,
                            new ClassPathResources(List.of(), resources, root),
                            reader),
                    environment,
                    ignored);
            return instances == null || instances.size() == 0 ? List.of() : of(Cursor.root(instances.frame(0)), tool);
        } catch (ConfigException | Fault unsound) {
            return List.of();
        }
    }

    private static List<Class<?>> of(Cursor root, @Nullable String name) {
        List<Cursor> methods = children(root.find(Tools.SECTION)).stream()
                .filter(tool -> !text(tool.find(Tools.METHOD)).isEmpty() && tool.find(Command.COMMAND) == null)
                .toList();
        Predicate<Cursor> isWanted = tool -> name == null
                ? isReported(root, tool.path().name())
                : tool.path().name().equals(name);
        boolean wantsStages = methods.stream().filter(isWanted).anyMatch(InputTypes::isStage);
        return methods.stream()
                .filter(isWanted.or(tool -> wantsStages && isStage(tool)))
                .flatMap(InputTypes::input)
                .toList();
    }

    private static boolean isStage(Cursor tool) {
        Cursor stage = tool.find(ToolKeys.STAGE);
        return stage != null && stage.value() == Constant.of(true);
    }

    private static Stream<Class<?>> input(Cursor tool) {
        Cursor needs = isStage(tool) ? tool.find(ToolKeys.NEEDS) : null;
        try {
            return Stream.of(new MethodSpec(
                            text(tool.find(Tools.METHOD)),
                            needs == null || needs.isNull() ? 0 : texts(needs).size(),
                            ClassPath.of(Path.of(""), texts(tool.find(Tools.CLASSPATH))),
                            null,
                            List.of())
                    .load()
                    .input());
        } catch (ConfigException | Fault unsound) {
            return Stream.empty();
        }
    }

    private static List<String> texts(@Nullable Cursor node) {
        return node != null && node.isList()
                ? children(node).stream().map(InputTypes::text).toList()
                : List.of(text(node));
    }

    private static boolean isReported(Cursor root, String tool) {
        Cursor report = root.find(Nodes.REPORT_SECTION);
        return report == null
                || report.isNull()
                || children(report.find("columns")).stream()
                        .anyMatch(column -> text(column.find("tool")).equals(tool));
    }

    private static List<Cursor> children(@Nullable Cursor node) {
        return node == null
                ? List.of()
                : IntStream.range(0, node.size()).mapToObj(node::child).toList();
    }

    private static String text(@Nullable Cursor node) {
        return node != null && node.value() instanceof dev.powerconf.internal.values.Text text ? text.value() : "";
    }
}
