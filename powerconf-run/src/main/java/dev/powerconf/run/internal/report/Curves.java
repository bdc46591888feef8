package dev.powerconf.run.internal.report;

import dev.powerconf.internal.numbers.Digits;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.run.internal.report.Table.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The lines of a plot.
 *
 * @param lines the rows of each line in the order of x, by the swept values that they share
 */
public record Curves(Axis x, Axis y, Map<String, List<Integer>> lines) {
    /** A column as numbers, with NaN for a gap. */
    public record Axis(String label, List<Double> values, boolean logarithmic) {}

    public static Axis axis(Table table, String title, boolean logarithmic) {
        List<String> titles =
                table.headings().stream().map(Table.Heading::title).toList();
        if (Collections.frequency(titles, title) != 1) {
            throw new Fault("the plot needs one column with the title " + Spelling.quote(title) + "; the titles are "
                            + Spelling.list(titles))
                    .toException();
        }
        int column = titles.indexOf(title);
        String unit = table.headings().get(column).unit();
        List<Double> values = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            Cell cell = row.cells().get(column);
            String found = "the column " + Spelling.quote(title) + " has " + Spelling.quote(cell.text()) + " in "
                    + row.instance();
            if (cell.kind() != Cell.Kind.NUMBER && cell.kind() != Cell.Kind.MISSING) {
                throw new Fault(found + "; a plot needs numbers, and a column of quantities needs a unit")
                        .toException();
            }
            double value = cell.isFinite() ? Double.parseDouble(cell.text()) : Double.NaN;
            if (logarithmic && value <= 0) {
                throw new Fault(found + "; a log scale needs values above 0").toException();
            }
            values.add(value);
        }
        int power = logarithmic ? 0 : powerForLabel(values);
        values.replaceAll(value -> value / Math.pow(10, power));
        String scaledUnit = power == 0 ? unit : ("1e" + power + " " + unit).strip();
        return new Axis(new Table.Heading(title, scaledUnit).toString(), values, logarithmic);
    }

    /** XChart draws no usable ticks on a linear scale of very small or very large numbers, such as cross sections. */
    private static int powerForLabel(List<Double> values) {
        double largest = values.stream()
                .filter(Double::isFinite)
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
        int power = largest == 0 ? 0 : Digits.exponent(Digits.shortest(largest));
        return Math.abs(power) > 6 ? power : 0;
    }

    public static Curves of(Table table, Axis x, Axis y) {
        List<Map<String, String>> swept =
                table.rows().stream().map(row -> row.instance().parameters()).toList();
        List<Integer> rows = IntStream.range(0, swept.size())
                .filter(row -> !x.values().get(row).isNaN())
                .boxed()
                .toList();
        Set<String> along = along(swept, rows, x);
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int row : rows) {
            String label = swept.get(row).entrySet().stream()
                    .filter(value -> !along.contains(value.getKey()))
                    .map(value -> value.getKey() + " = " + Spelling.shorten(value.getValue()))
                    .collect(Collectors.joining(", "));
            lines.computeIfAbsent(label, first -> new ArrayList<>()).add(row);
        }
        lines.values().forEach(line -> line.sort(Comparator.comparing(x.values()::get)));
        lines.values()
                .removeIf(line ->
                        line.stream().allMatch(row -> y.values().get(row).isNaN()));
        if (lines.isEmpty()) {
            throw new Fault("there is nothing to plot: no row has both " + x.label() + " and " + y.label())
                    .toException();
        }
        return new Curves(x, y, lines);
    }

    /** The swept paths that a line runs along: those that decide x alone, or else the longest that x changes with. */
    private static Set<String> along(List<Map<String, String>> swept, List<Integer> rows, Axis x) {
        Set<String> paths = new LinkedHashSet<>();
        swept.forEach(values -> paths.addAll(values.keySet()));
        Set<String> deciding = paths.stream()
                .filter(path -> decides(rows, row -> swept.get(row).getOrDefault(path, ""), x))
                .collect(Collectors.toSet());
        if (!deciding.isEmpty()) {
            return deciding;
        }
        return paths.stream()
                .filter(path -> !decides(rows, row -> without(swept.get(row), path), x))
                .max(Comparator.comparingLong(path -> swept.stream()
                        .map(values -> values.get(path))
                        .distinct()
                        .count()))
                .map(Set::of)
                .orElse(paths);
    }

    private static boolean decides(List<Integer> rows, IntFunction<Object> key, Axis x) {
        Map<Object, Double> seen = new HashMap<>();
        return rows.stream()
                .allMatch(row -> seen.computeIfAbsent(
                                key.apply(row), first -> x.values().get(row))
                        .equals(x.values().get(row)));
    }

    private static Map<String, String> without(Map<String, String> values, String path) {
        Map<String, String> rest = new HashMap<>(values);
        rest.remove(path);
        return rest;
    }
}
