package dev.powerconf.export.internal.data;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.problems.Refusals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A list of mappings as a table that reads back: a header with units, then a row for each. */
public final class CsvSyntax implements Syntax {
    @Override
    public boolean showsUnits() {
        return true;
    }

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        Map<String, CsvColumn> columns = columns(root);
        boolean alone = columns.size() == 1;
        StringBuilder text = new StringBuilder();
        text.append(columns.values().stream()
                        .map(column -> column.heading(alone))
                        .collect(Collectors.joining(",")))
                .append('\n');
        Refusals refusals = new Refusals();
        for (ExportedNode row : root.children()) {
            Map<String, String> cells = new HashMap<>();
            for (ExportedNode value : row.children()) {
                String name = value.tree().name();
                refusals.attempt(() -> cells.put(
                        name, Objects.requireNonNull(columns.get(name)).cell(value, alone)));
            }
            String line = columns.keySet().stream()
                    .map(name -> cells.getOrDefault(name, ""))
                    .collect(Collectors.joining(","));
            // Readers skip an empty row.
            text.append(line.length() >= columns.size() ? "" : alone ? "\"\"" : "null")
                    .append(line)
                    .append('\n');
        }
        refusals.throwIfAny();
        return text.toString();
    }

    private static Map<String, CsvColumn> columns(ExportedNode root) {
        if (root.tree().kind() != ConfigTree.Kind.LIST) {
            throw root.refusal(
                    "CSV holds a list of mappings, and this is no list; choose one with -n, or use report for"
                            + " a row for each instance");
        }
        Map<String, List<ExportedNode>> values = new LinkedHashMap<>();
        for (ExportedNode row : root.children()) {
            if (row.kind() != ConfigTree.Kind.MAPPING) {
                throw row.refusal("CSV holds a list of mappings, and this item is no mapping");
            }
            for (ExportedNode value : row.children()) {
                values.computeIfAbsent(value.tree().name(), name -> new ArrayList<>())
                        .add(value);
            }
        }
        if (values.isEmpty()) {
            throw root.refusal("there is no key here, so the table would have no header");
        }
        Map<String, CsvColumn> columns = new LinkedHashMap<>();
        values.forEach((name, cells) -> columns.put(name, new CsvColumn(cells)));
        return columns;
    }
}
