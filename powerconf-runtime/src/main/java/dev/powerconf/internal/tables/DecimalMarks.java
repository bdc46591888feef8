package dev.powerconf.internal.tables;

import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges the commas and points in the numbers of a table, which may also stand between thousands. */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}(?![\\deEdD])");

    /** The first cell with a mark that can only be decimal, and the first with one that could be either. */
    private static final class Uses {
        @Nullable
        Origin certain;

        @Nullable
        Origin doubtful;
    }

    private final Source source;
    private final Separator separator;
    private final Uses commas = new Uses();
    private final Uses points = new Uses();

    DecimalMarks(Source source, Separator separator) {
        this.source = source;
        this.separator = separator;
    }

    /** Takes note of a cell in a column of numbers. */
    void add(Row row, int column) {
        String cell = row.cell(column);
        int digits = NumberText.skipSign(cell, 0);
        while (NumberText.isDigit(cell, digits)) {
            digits++;
        }
        Uses uses = cell.startsWith(",", digits) ? commas : cell.startsWith(".", digits) ? points : null;
        if (uses != null && (uses.certain == null || uses.doubtful == null)) {
            Origin origin = new Origin(source, row.startOf(column), row.endOf(column));
            if (GROUPED.matcher(cell).lookingAt()) {
                uses.doubtful = uses.doubtful == null ? origin : uses.doubtful;
            } else {
                uses.certain = uses.certain == null ? origin : uses.certain;
            }
        }
    }

    void judge(Findings findings, Warnings warnings) {
        Origin anyComma = commas.doubtful != null ? commas.doubtful : commas.certain;
        if (separator == Separator.COMMA && anyComma != null) {
            findings.add(
                    anyComma,
                    "",
                    "a comma in a number is not read where commas separate the cells; write a decimal point and no thousands"
                            + " separator, or save the table with semicolons");
        } else if (commas.doubtful != null && (commas.certain == null || points.certain != null)) {
            findings.add(
                    commas.doubtful,
                    "",
                    "this comma could mark decimals or thousands, and the other numbers do not tell which; write a"
                            + " decimal point, or no thousands separator");
        } else if (commas.certain != null && points.doubtful != null) {
            findings.add(
                    points.doubtful,
                    "",
                    "other numbers here have a decimal comma, so this point could mark thousands; use one decimal mark"
                            + " throughout, and no thousands separator");
        } else if (separator == Separator.SEMICOLON && points.doubtful != null && points.certain == null) {
            warnings.warn(
                    points.doubtful,
                    "",
                    "this point is read as a decimal point, though a spreadsheet that saves semicolons may mean"
                            + " thousands; if it is one, add a 0 to the number");
        }
    }
}
