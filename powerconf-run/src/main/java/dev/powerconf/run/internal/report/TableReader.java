package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import dev.powerconf.run.internal.tools.Tools;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the columns of each instance. */
public final class TableReader {
    private final Path folder;
    private final ReportColumns columns;
    private final Set<Path> inputs = new LinkedHashSet<>();
    private final ResultFiles results;
    private final InstancePaths paths = new InstancePaths();

    /** Both null where the columns are only checked. */
    private final @Nullable ToolResults tools;

    private final @Nullable OutputColumns outputs;

    /** The declared columns; without any, those of the sweep's Java methods. */
    public static SweepTable read(Sweep sweep, Path folder, RunWarnings warnings) {
        Nodes.check(sweep);
        List<String> methods =
                sweep.size() == 0 ? List.of() : undeclaredMethods(sweep.get(0).tree());
        return warnings.during(warn -> {
            ToolResults tools = new ToolResults(sweep, folder, warnings, warn);
            if (methods.isEmpty()) {
                return new TableReader(folder, warn, tools).read(sweep);
            }
            Map<String, Outputs> byPrefix = new LinkedHashMap<>();
            methods.forEach(tool -> byPrefix.put(methods.size() == 1 ? "" : tool, tools.outputs(tool)));
            return OutputTable.of(sweep, byPrefix);
        });
    }

    /** Finds the faults of the declared columns that show without any result. */
    static void check(Sweep sweep, Path folder, Consumer<Problem> warnings) {
        new TableReader(folder, warnings, null).read(sweep);
    }

    private static List<String> undeclaredMethods(ConfigTree root) {
        return Nodes.has(root, Nodes.REPORT_SECTION)
                ? List.of()
                : Tools.all(root).stream()
                        .filter(Tools::isMethod)
                        .map(ConfigTree::name)
                        .toList();
    }

    private TableReader(Path folder, Consumer<Problem> warnings, @Nullable ToolResults tools) {
        this.folder = folder;
        this.tools = tools;
        this.outputs = tools == null ? null : new OutputColumns(tools);
        this.columns = new ReportColumns(folder, warnings);
        this.results = new ResultFiles(warnings);
    }

    private SweepTable read(Sweep sweep) {
        inputs.addAll(sweep.files());
        List<ConfigTree> declarations = sweep.size() == 0 ? List.of() : columns.read(sweep.get(0));
        Table table = new Table(columns.headings());
        for (Instance instance : sweep) {
            table.add(columns.read(instance).stream()
                    .map(column -> cell(instance, table.size(), column))
                    .toList());
            Tools.templates(instance.tree(), folder).forEach(inputs::add);
        }
        paths.requireEachFound();
        if (outputs != null) {
            outputs.requireEachFound();
        }
        return new SweepTable(table, sweep, declarations, List.copyOf(inputs));
    }

    private Cell cell(Instance instance, int position, ConfigTree column) {
        String unit = ReportColumns.unit(column);
        if (column.contains("value")) {
            return Cell.of(column.at("value"), unit);
        }
        if (!column.contains("file") && !OutputColumns.namesMethod(column)) {
            ConfigTree found = paths.find(instance, column);
            return found == null ? Cell.MISSING : Cell.of(found, unit);
        }
        String path = column.getString("path");
        if (tools == null || outputs == null) {
            if (Nodes.has(column, "tool")) {
                Tools.find(instance.tree(), column.getString("tool"));
            }
            return Cell.MISSING;
        }
        if (!column.contains("file")) {
            return outputs.cell(position, column, unit);
        }
        ToolResults.Found found = tools.file(instance, position, column);
        inputs.add(found.file());
        return found.isTrusted() ? results.read(found.file(), path, unit) : Cell.MISSING;
    }
}
