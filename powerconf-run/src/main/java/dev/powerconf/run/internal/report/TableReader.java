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

/** Collects the columns of each instance. */
public final class TableReader {
    private final Path folder;
    private final ResultLocator locator;
    private final Consumer<Problem> warnings;
    private final Set<Path> inputs = new LinkedHashSet<>();
    private final ResultFiles results;
    private final InstancePaths paths = new InstancePaths();

    private final OutputColumns outputs;

    /** The declared columns; without any, those of the sweep's Java methods. */
    public static SweepTable read(Sweep sweep, Path folder, RunWarnings warnings) {
        Nodes.check(sweep);
        List<String> methods =
                sweep.size() == 0 ? List.of() : undeclaredMethods(sweep.get(0).tree());
        if (methods.isEmpty()) {
            return warnings.during(
                    warn -> new TableReader(folder, warn, new OutputColumns(sweep, folder, warnings)).read(sweep));
        }
        Map<String, Outputs> byPrefix = new LinkedHashMap<>();
        methods.forEach(
                tool -> byPrefix.put(methods.size() == 1 ? "" : tool, Outputs.of(sweep, tool, folder, warnings)));
        return OutputTable.of(sweep, byPrefix);
    }

    private static List<String> undeclaredMethods(ConfigTree root) {
        return Nodes.has(root, Nodes.REPORT_SECTION) || !Nodes.has(root, Tools.SECTION)
                ? List.of()
                : root.at(Tools.SECTION).children().stream()
                        .filter(Tools::isMethod)
                        .map(ConfigTree::name)
                        .toList();
    }

    private TableReader(Path folder, Consumer<Problem> warnings, OutputColumns outputs) {
        this.outputs = outputs;
        this.folder = folder;
        this.locator = new ResultLocator(folder, warnings);
        this.warnings = warnings;
        this.results = new ResultFiles(this.warnings);
    }

    private SweepTable read(Sweep sweep) {
        inputs.addAll(sweep.files());
        List<ConfigTree> declarations =
                sweep.size() == 0 ? List.of() : columns(sweep.get(0).tree()).children();
        List<Heading> headings = declarations.stream().map(this::heading).toList();
        Table table = new Table(headings);
        for (Instance instance : sweep) {
            ConfigTree columns = columns(instance.tree());
            List<Heading> own = columns.children().stream().map(this::heading).toList();
            if (!own.equals(headings)) {
                throw Nodes.refuse(
                        columns,
                        "every instance needs the same titles and units, but " + sweep.get(0) + " has " + headings
                                + " and " + instance + " has " + own);
            }
            table.add(columns.children().stream()
                    .map(column -> cell(instance, table.size(), column))
                    .toList());
            Tools.templates(instance.tree(), folder).forEach(inputs::add);
        }
        paths.requireEachFound();
        outputs.requireEachFound();
        return new SweepTable(table, sweep, declarations, List.copyOf(inputs));
    }

    private static ConfigTree columns(ConfigTree root) {
        if (!Nodes.has(root, Nodes.REPORT_SECTION)) {
            throw Nodes.refuse(
                    root, "there is nothing to report; add " + Nodes.REPORT_SECTION + ", with a list of columns");
        }
        ConfigTree columns = root.at(Nodes.REPORT_SECTION).at("columns");
        if (columns.kind() != ConfigTree.Kind.LIST || columns.children().isEmpty()) {
            throw Nodes.refuse(columns, "columns is a list of one or more mappings, each with a title and a value");
        }
        return columns;
    }

    private Heading heading(ConfigTree column) {
        if (column.kind() != ConfigTree.Kind.MAPPING
                || (column.contains("value") == column.contains("file") && !readsInstance(column))) {
            throw Nodes.refuse(
                    column,
                    "a column has a title, and either a value, a path into the instance, or a file with a path into it");
        }
        if (readsInstance(column) && Nodes.has(column, "tool") && !OutputColumns.namesMethod(column)) {
            throw Nodes.refuse(
                    column.at("tool"), "add the file that this tool writes, or leave out tool to read the instance");
        }
        Nodes.warnOfNearMisses(column, List.of("title", "unit", "value", "file", "path", "tool"), warnings);
        return new Heading(column.getString("title"), unit(column));
    }

    private static boolean readsInstance(ConfigTree column) {
        return column.contains("path") && !column.contains("value") && !column.contains("file");
    }

    private static String unit(ConfigTree column) {
        return Nodes.has(column, "unit") ? column.getString("unit") : "";
    }

    private Cell cell(Instance instance, int position, ConfigTree column) {
        if (column.contains("value")) {
            return Cell.of(column.at("value"), unit(column));
        }
        boolean ofMethod = OutputColumns.namesMethod(column);
        if (ofMethod && !column.contains("file")) {
            return outputs.cell(position, column, unit(column));
        }
        if (readsInstance(column)) {
            ConfigTree found = paths.find(instance, column);
            return found == null ? Cell.MISSING : Cell.of(found, unit(column));
        }
        Path file = locator.file(instance, column);
        String path = column.getString("path");
        inputs.add(file);
        boolean trusted = ofMethod ? outputs.isDone(position, column) : locator.isTrusted(instance, column);
        return trusted ? results.read(file, path, unit(column)) : Cell.MISSING;
    }
}
