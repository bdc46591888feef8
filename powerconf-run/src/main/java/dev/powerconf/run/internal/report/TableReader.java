package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.report.Table.Cell;
import dev.powerconf.run.internal.tools.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Collects the columns of each instance. */
public final class TableReader {
    /** Knows where runs leave their results. */
    public interface Locator {
        Path file(Instance instance, ConfigTree column);

        /** False where the file, if there is one, is partial or from an earlier run. */
        boolean isTrusted(Instance instance, ConfigTree column);
    }

    private final Locator locator;
    private final Consumer<Problem> warnings;
    private final Set<Path> inputs = new LinkedHashSet<>();
    private final ResultFiles results;
    private final InstancePaths paths = new InstancePaths();

    public TableReader(Locator locator, Consumer<Problem> warnings) {
        this.locator = locator;
        this.warnings = Nodes.once(warnings);
        this.results = new ResultFiles(this.warnings);
    }

    public Table read(Sweep sweep) {
        inputs.addAll(sweep.files());
        List<Table.Heading> headings = List.of();
        List<Table.Row> rows = new ArrayList<>();
        for (Instance instance : Nodes.checked(sweep)) {
            ConfigTree columns = columns(instance.tree());
            List<Table.Heading> own =
                    columns.children().stream().map(this::heading).toList();
            if (!rows.isEmpty() && !own.equals(headings)) {
                throw Nodes.refuse(
                        columns,
                        "every instance needs the same titles and units, but "
                                + rows.get(0).instance() + " has " + headings + " and " + instance + " has " + own);
            }
            headings = own;
            rows.add(new Table.Row(
                    instance,
                    columns.children().stream()
                            .map(column -> cell(instance, column))
                            .toList()));
        }
        paths.requireEachFound();
        return new Table(headings, List.copyOf(rows), List.copyOf(inputs));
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

    private Table.Heading heading(ConfigTree column) {
        if (column.kind() != ConfigTree.Kind.MAPPING
                || (column.contains("value") == column.contains("file") && !readsInstance(column))) {
            throw Nodes.refuse(
                    column,
                    "a column has a title, and either a value, a path into the instance, or a file with a path into it");
        }
        if (readsInstance(column) && Nodes.has(column, "tool")) {
            throw Nodes.refuse(
                    column.at("tool"), "add the file that this tool writes, or leave out tool to read the instance");
        }
        Nodes.warnOfNearMisses(column, List.of("title", "unit", "value", "file", "path", "tool"), warnings);
        return new Table.Heading(column.getString("title"), unit(column));
    }

    private static boolean readsInstance(ConfigTree column) {
        return column.contains("path") && !column.contains("value") && !column.contains("file");
    }

    private static String unit(ConfigTree column) {
        return Nodes.has(column, "unit") ? column.getString("unit") : "";
    }

    private Cell cell(Instance instance, ConfigTree column) {
        if (column.contains("value")) {
            return value(column.at("value"), unit(column));
        }
        if (readsInstance(column)) {
            ConfigTree found = paths.find(instance, column);
            return found == null ? Cell.MISSING : value(found, unit(column));
        }
        Path file = locator.file(instance, column);
        String path = column.getString("path");
        inputs.add(file);
        return locator.isTrusted(instance, column) ? results.read(file, path, unit(column)) : Cell.MISSING;
    }

    private static Cell value(ConfigTree value, String unit) {
        if (!unit.isEmpty() && value.kind() != ConfigTree.Kind.NULL) {
            return Cell.of(value.getDouble(".", unit));
        }
        return switch (value.kind()) {
            case NULL -> Cell.MISSING;
            case INTEGER, FLOAT -> new Cell(Cell.Kind.NUMBER, value.toString());
            case QUANTITY -> new Cell(Cell.Kind.QUANTITY, value.toString());
            case BOOLEAN -> new Cell(Cell.Kind.BOOLEAN, value.toString());
            case TEXT, LIST, MAPPING -> new Cell(Cell.Kind.TEXT, value.toString());
        };
    }
}
