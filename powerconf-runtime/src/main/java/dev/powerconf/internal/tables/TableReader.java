package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.Sequence;
import dev.powerconf.internal.read.SourceReader;
import dev.powerconf.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The way into this package. */
public final class TableReader {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?(?:totals?|sum|mean|average):?");

    private final Source source;
    private final SourceReader sources;
    private final Units units;
    private final @Nullable Layout layout;

    /** Finds the rows and the header, and reports nothing yet. The extension tells only the usual separator. */
    public TableReader(Source source, String extension, SourceReader sources, Units units) {
        this.source = source;
        this.sources = sources;
        this.units = units;
        Separator usual =
                extension.equals("csv") ? Separator.COMMA : extension.equals("tsv") ? Separator.TAB : Separator.BLANKS;
        this.layout = SeparatorSearch.layoutOf(source.text(), usual, units, sources.limits());
    }

    /** Whether its rows line up under a header, with a column of numbers. A line of prose may end in a number too. */
    public boolean isTable() {
        return layout != null
                && layout.linesUp()
                && (layout.titles() == 0 || layout.rows().size() > 1)
                && IntStream.range(0, layout.width()).anyMatch(column -> hasNumbers(layout.rows(), column));
    }

    /** Whether it is several rows of numbers, whatever else is wrong with it. */
    public boolean resemblesTable() {
        List<Row> rows = layout == null ? List.of() : layout.rows();
        return rows.size() > 1 && hasNumbers(rows, 0) && (rows.get(0).filled() == 1 || hasNumbers(rows, 1));
    }

    private boolean hasNumbers(List<Row> rows, int column) {
        int balance = 0;
        for (Row row : rows.subList(0, Math.min(rows.size(), 1000))) {
            Content content = Content.of(row.cell(column), units);
            balance += content == Content.NUMBER || content == Content.COMMA_NUMBER
                    ? 1
                    : content == Content.LABEL ? -1 : 0;
        }
        return balance > 0;
    }

    /** Returns the one document of the file, or none if it is empty. Returns null after a problem. */
    public @Nullable List<Node> read(Findings findings, Warnings warnings) {
        if (layout == null) {
            return List.of();
        }
        Row header = layout.header();
        if (header == null) {
            Row first = layout.body().get(0);
            findings.add(
                    origin(first),
                    "",
                    first.kind == Row.Kind.BROKEN
                            ? misfit(first, first)
                            : "the table has no header; above this row, write one with a name for each column, as in 'depth [um]'");
            return null;
        }
        Findings own = new Findings();
        List<Row> rows = rows(layout, header, own, warnings);
        List<RowNodes.Field> fields =
                own.isEmpty() ? new Fields(source, layout, rows, units, own, warnings).read() : List.of();
        if (!own.isEmpty()) {
            own.addTo(findings);
            return null;
        }
        if (rows.size() > 2
                && SUMMARY.matcher(rows.get(rows.size() - 1).cell(0)).matches()) {
            warnings.warn(
                    origin(rows.get(rows.size() - 1)),
                    "",
                    "this row is read as data like the others; if it sums them up, remove it or put '# ' before it");
        }
        Sequence table = new RowNodes(source, rows, fields, units).toSequence(origin(header));
        table.summary().check(sources.limits());
        return List.of(table);
    }

    private List<Row> rows(Layout layout, Row header, Findings findings, Warnings warnings) {
        List<Row> rows = new ArrayList<>();
        boolean startsWithNumbers = hasNumbers(layout.rows(), 0);
        for (Row written : layout.body()) {
            Row row = written.kind == Row.Kind.COMMENT ? asRow(layout, written, startsWithNumbers, warnings) : written;
            if (row != null && layout.fits(row)) {
                rows.add(row);
            } else if (row != null && !findings.isFull()) {
                findings.add(origin(row), "", misfit(row, header));
            }
        }
        if (header.filled() == 1
                && header.line().contains("|")
                && !rows.isEmpty()
                && rows.get(0).line().contains("|")
                && !header.isQuoted(0)) {
            findings.add(
                    origin(header), "", "| does not separate cells; save the table with commas, semicolons or tabs");
        }
        return rows;
    }

    /** A line that starts with {@code #DIV/0!} is a row. One that starts with {@code #12} may be. */
    private @Nullable Row asRow(Layout layout, Row comment, boolean startsWithNumbers, Warnings warnings) {
        boolean isSpaced = comment.end == comment.start + 1
                || NumberText.isSpace(source.text().charAt(comment.start + 1));
        Row row = isSpaced ? null : layout.splitter().cellsOf(comment, true);
        if (row == null) {
            return null;
        }
        if (Content.isError(row.cell(0))) {
            return (row.filled() > 1 && layout.fits(row)) || !row.cell(0).startsWith("##") ? row : null;
        }
        if (layout.fits(row) && !startsWithNumbers) {
            warnings.warn(
                    origin(comment),
                    "",
                    "this line is skipped as a comment; put a space after the # if it is one, or else its first cell in double quotes");
        }
        return null;
    }

    private String misfit(Row row, Row header) {
        if (row.kind == Row.Kind.BROKEN) {
            return "a quote in this row is not closed, or text follows it; put a whole cell in double quotes, and double each one inside it";
        }
        if (row.line().startsWith("```")) {
            return "this is the fence of a Markdown code block; remove it";
        }
        int cells = row.filled() > header.filled() ? row.filled() : row.count;
        boolean hasCommas = layout != null && layout.splitter().separator() == Separator.COMMA;
        return "this row has " + cells + (cells == 1 ? " cell" : " cells") + ", but the header on line "
                + origin(header).location().line() + " has " + header.filled()
                + (cells < header.filled()
                        ? "; give each column a cell, or start the line with # if it is no data"
                        : hasCommas && row.line().matches("(?s).*\\d,\\d.*")
                                ? "; give each column a name. Decimal commas need another separator, which a first line 'sep=;' can name"
                                : "; give each column a name, and put a cell that holds the separator in double quotes");
    }

    private Origin origin(Row row) {
        return new Origin(source, row.start, row.end);
    }
}
