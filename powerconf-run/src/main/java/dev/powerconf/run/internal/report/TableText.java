package dev.powerconf.run.internal.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.report.Table.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a table in each format, so that text stays text and stays in its cell. */
public final class TableText {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-=+@＝＋－＠]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private TableText() {}

    public static String plain(Table table) {
        return lines(table, cell -> cell.text().replace("|", "\\|").replaceAll("\\R", "\\\\n"))
                .map(cells -> String.join("|", cells) + "\n")
                .collect(Collectors.joining());
    }

    public static String csv(Table table) {
        // Readers skip an empty line, which would drop the row.
        return lines(table, TableText::csvCell)
                .map(cells -> (cells.equals(List.of("")) ? "\"\"" : String.join(",", cells)) + "\n")
                .collect(Collectors.joining());
    }

    private static String csvCell(Cell cell) {
        if (cell.kind() == Cell.Kind.MISSING) {
            return "";
        }
        boolean formula =
                cell.kind() != Cell.Kind.NUMBER && FORMULA.matcher(cell.text()).lookingAt();
        String text = formula ? "'" + cell.text() : cell.text();
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    public static String markdown(Table table) {
        List<List<String>> lines =
                lines(table, TableText::markdownCell).collect(Collectors.toCollection(ArrayList::new));
        if (!lines.isEmpty()) {
            lines.add(1, Collections.nCopies(table.headings().size(), "---"));
        }
        return lines.stream()
                .map(cells -> "| " + String.join(" | ", cells) + " |\n")
                .collect(Collectors.joining());
    }

    private static String markdownCell(Cell cell) {
        return cell.text().replaceAll("[\\\\|*_`<&~$]|(?<=\\])\\(", "\\\\$0").replaceAll("\\R", "<br>");
    }

    public static String json(Table table) {
        List<String> keys = table.headings().stream()
                .map(heading -> quoted(heading.toString()))
                .toList();
        if (Set.copyOf(keys).size() < keys.size()) {
            throw new Fault("JSON needs a different title for each column, but they are " + table.headings())
                    .toException();
        }
        return table.rows().stream()
                .map(row -> IntStream.range(0, keys.size())
                        .mapToObj(i -> keys.get(i) + ": " + jsonCell(row.cells().get(i)))
                        .collect(Collectors.joining(", ", "\n  {", "}")))
                .collect(Collectors.joining(",", "[", "\n]\n"));
    }

    private static String jsonCell(Cell cell) {
        return switch (cell.kind()) {
            case MISSING -> "null";
            case BOOLEAN -> cell.text().toLowerCase(Locale.ROOT);
            case NUMBER, QUANTITY, TEXT -> cell.isFinite() ? cell.text() : quoted(cell.text());
        };
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** The headings and then the rows; nothing for a sweep without instances, which has no headings either. */
    private static Stream<List<String>> lines(Table table, Function<Cell, String> print) {
        List<Cell> headings = table.headings().stream()
                .map(heading -> new Cell(Cell.Kind.TEXT, heading.toString()))
                .toList();
        return Stream.concat(Stream.of(headings), table.rows().stream().map(Table.Row::cells))
                .filter(cells -> !cells.isEmpty())
                .map(cells -> cells.stream().map(print).toList());
    }
}
