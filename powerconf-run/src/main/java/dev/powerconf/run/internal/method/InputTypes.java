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
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.run.internal.system.ClassPath;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the input types of a file's methods before the file is loaded, since it may need their units and functions to
 * load at all. Whatever is wrong with it is left for the load to say.
 */
public final class InputTypes {
    private InputTypes() {}

    /** Those of one tool; without a tool, those of the tools whose results a report reads. */
    public static List<Class<?>> of(Path config, List<Setting> settings, @Nullable Path root, @Nullable String tool) {
        // A pipe can be read only once.
        if (!Files.isRegularFile(config)) {
            return List.of();
        }
        try {
            Findings ignored = new Findings();
            Environment environment = Environment.standard(new Warnings(warning -> {}));
            DocumentReader reader = new DocumentReader(environment.limits(), ignored, environment.warnings());
            Instances instances = Instantiation.instances(
                    Composer.compose(new FileInput(config, root), settings, root, reader), environment, ignored);
            return instances == null || instances.size() == 0 ? List.of() : of(Cursor.root(instances.frame(0)), tool);
        } catch (ConfigException | Fault unsound) {
            return List.of();
        }
    }

    private static List<Class<?>> of(Cursor root, @Nullable String name) {
        List<Class<?>> types = new ArrayList<>();
        for (Cursor tool : children(root.find(Tools.SECTION))) {
            String own = tool.path().name();
            String method = text(tool.find(Tools.METHOD));
            if ((name == null ? isReported(root, own) : own.equals(name))
                    && !method.isEmpty()
                    && tool.find(Command.COMMAND) == null) {
                Cursor entries = tool.find(MethodTool.CLASSPATH);
                List<String> written = entries != null && entries.isList()
                        ? children(entries).stream().map(InputTypes::text).toList()
                        : List.of(text(entries));
                types.add(new MethodSpec(method, ClassPath.of(Path.of(""), written), null, List.of())
                        .load()
                        .input());
            }
        }
        return types;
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
