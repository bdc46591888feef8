package dev.powerconf.internal.tables;

import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.read.NumberColumn;
import dev.powerconf.internal.read.Scalar;
import dev.powerconf.internal.read.Traits;
import dev.powerconf.internal.units.Units;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives each column its name, its unit and its kind. */
final class Fields {
    private static final Pattern TEMPERATURE = Pattern.compile("(?s)T(?:[_\\d ].*)?|.*(?i:temp).*");

    private final Source source;
    private final Layout layout;
    private final Row header;
    private final List<Row> rows;
    private final Units units;
    private final Findings findings;
    private final Warnings warnings;

    Fields(Source source, Layout layout, List<Row> rows, Units units, Findings findings, Warnings warnings) {
        this.source = source;
        this.layout = layout;
        this.header = Objects.requireNonNull(layout.header());
        this.rows = rows;
        this.units = units;
        this.findings = findings;
        this.warnings = warnings;
    }

    List<RowNodes.Field> read() {
        Map<String, RowNodes.Field> fields = new LinkedHashMap<>();
        DecimalMarks marks = new DecimalMarks(source, layout.splitter().separator());
        Set<String> cells = new HashSet<>(header.cells());
        for (int column = 0; column < header.filled(); column++) {
            String cell = header.cell(column);
            if (cell.isEmpty()) {
                requireNeedless(column);
                continue;
            }
            boolean isLeast = cell.endsWith("(min)") && cells.contains(cell.replace("(min)", "(max)"));
            RowNodes.Field field = field(column, isLeast ? new Heading(cell, "") : Heading.of(cell, units), marks);
            String name = field.key().text();
            RowNodes.Field earlier = fields.putIfAbsent(name, field);
            if (earlier != null) {
                findings.add(
                        origin(header, column),
                        "",
                        "duplicate name: columns " + (earlier.position() + 1) + " and " + (column + 1)
                                + " are both called " + Spelling.quote(name) + "; rename one of the two");
            } else if (Directive.nearest(name) != null) {
                findings.add(origin(header, column), "", "a column cannot be named like a directive; remove the @");
            }
        }
        marks.judge(findings, warnings);
        return List.copyOf(fields.values());
    }

    private RowNodes.Field field(int column, Heading heading, DecimalMarks marks) {
        Census census = new Census();
        BitSet numbers = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            String cell = rows.get(i).cell(column);
            Content content = Content.of(cell, units);
            census.add(cell, content);
            numbers.set(i, content == Content.NUMBER || content == Content.COMMA_NUMBER || content == Content.QUANTITY);
        }
        NumberColumn unit = unit(column, heading);
        boolean isNumeric = !unit.unit().isEmpty() || census.isNumeric();
        if (isNumeric) {
            numbers.stream().forEach(i -> marks.add(rows.get(i), column));
        }
        if ((unit.unit().equals("C") || unit.unit().equals("F"))
                && TEMPERATURE.matcher(heading.name()).matches()) {
            warnings.warn(
                    unit.origin(),
                    "",
                    unit.unit() + " is the " + (unit.unit().equals("C") ? "coulomb" : "farad")
                            + "; for a temperature write deg" + unit.unit());
        }
        return new RowNodes.Field(
                column,
                Scalar.key(origin(header, column), heading.name(), Traits.NONE),
                isNumeric ? unit : null,
                census);
    }

    private NumberColumn unit(int column, Heading heading) {
        Row row = layout.units();
        if (row == null || !heading.unit().isEmpty() || Looks.isCaption(row.cell(column))) {
            return new NumberColumn(heading.unit(), origin(header, column), "");
        }
        return new NumberColumn(
                Heading.unitIn(row.cell(column)),
                origin(row, column),
                "This row holds no number, so it is read as the units of the header on line "
                        + origin(header, 0).location().line());
    }

    /** A column without a name is dropped if it is empty, or only numbers the rows, as pandas and R do. */
    private void requireNeedless(int column) {
        int offset = !rows.isEmpty() && rows.get(0).cell(column).equals("1") ? 1 : 0;
        boolean isIndex = column == 0
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + offset)));
        if (!isIndex && !rows.stream().allMatch(row -> row.cell(column).isEmpty())) {
            findings.add(
                    origin(header, column),
                    "",
                    "column " + (column + 1) + " has no name in the header; give it one, or save the table without it");
        }
    }

    private Origin origin(Row row, int column) {
        return new Origin(source, row.startOf(column), row.endOf(column));
    }
}
