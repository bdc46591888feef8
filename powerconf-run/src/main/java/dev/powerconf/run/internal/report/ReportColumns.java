package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.run.internal.tools.HelperKeys;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads what a file declares under {@code /powerconf-report/columns}. */
final class ReportColumns {
    private static final List<String> KEYS = List.of("title", "unit", "value", "file", "path", "tool");

    private final HelperKeys helpers;
    private final Consumer<Problem> warnings;
    private @Nullable Instance first;
    private List<Heading> headings = List.of();

    ReportColumns(Path folder, Consumer<Problem> warnings) {
        this.helpers = new HelperKeys(folder, new Templates());
        this.warnings = warnings;
    }

    /** Those of the first instance that was read. */
    List<Heading> headings() {
        return headings;
    }

    /** Returns the columns, once they are known to be sound and to have the headings of the other instances. */
    List<ConfigTree> read(Instance instance) {
        ConfigTree root = instance.tree();
        if (!Nodes.has(root, Nodes.REPORT_SECTION)) {
            throw Nodes.refuse(
                    root, "there is nothing to report; add " + Nodes.REPORT_SECTION + ", with a list of columns");
        }
        ConfigTree columns = root.at(Nodes.REPORT_SECTION).at("columns");
        if (columns.kind() != ConfigTree.Kind.LIST || columns.children().isEmpty()) {
            throw Nodes.refuse(columns, "columns is a list of one or more mappings, each with a title and a value");
        }
        List<Heading> own = columns.children().stream()
                .map(column -> heading(column, instance))
                .toList();
        if (first == null) {
            first = instance;
            headings = own;
        } else if (!own.equals(headings)) {
            throw Nodes.refuse(
                    columns,
                    "every instance needs the same titles and units, but " + first + " has " + headings + " and "
                            + instance + " has " + own);
        }
        return columns.children();
    }

    private Heading heading(ConfigTree column, Instance instance) {
        if (column.kind() != ConfigTree.Kind.MAPPING
                || (column.contains("value") == column.contains("file") && !hasPathAlone(column))) {
            throw Nodes.refuse(
                    column,
                    "a column has a title, and either a value, a path into the instance, or a file with a path into it");
        }
        if (hasPathAlone(column) && Nodes.has(column, "tool") && !OutputColumns.namesMethod(column)) {
            throw Nodes.refuse(
                    column.at("tool"), "add the file that this tool writes, or leave out tool to read the instance");
        }
        helpers.warnOfUnknown(column, KEYS, instance, warnings);
        return new Heading(column.getString("title"), unit(column));
    }

    static boolean hasPathAlone(ConfigTree column) {
        return column.contains("path") && !column.contains("value") && !column.contains("file");
    }

    static String unit(ConfigTree column) {
        return Nodes.has(column, "unit") ? column.getString("unit") : "";
    }
}
