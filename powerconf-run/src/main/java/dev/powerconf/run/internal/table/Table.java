package dev.powerconf.run.internal.table;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.internal.problems.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Cells under headings. */
public interface Table {
    /** With those that are hidden. */
    List<Heading> headings();

    int size();

    Cell cell(int row, int column);

    CellRules rules(int row, int column);

    default List<String> titles() {
        return headings().stream().map(Heading::title).toList();
    }

    default List<String> shownTitles() {
        return headings().stream()
                .filter(heading -> !heading.hidden())
                .map(Heading::title)
                .toList();
    }

    /** The columns that a written table has. */
    default int[] shownColumns() {
        List<Heading> headings = headings();
        return IntStream.range(0, headings.size())
                .filter(column -> !headings.get(column).hidden())
                .toArray();
    }

    default boolean isSeries(int column) {
        return IntStream.range(0, size()).anyMatch(row -> cell(row, column).meant() instanceof Series);
    }

    default boolean hasSpec(int column) {
        return IntStream.range(0, size()).anyMatch(row -> rules(row, column).spec() != null);
    }

    /** These of its rows, in this order. */
    default Table select(int[] rows) {
        return new SelectedRows(this, rows);
    }

    /**
     * The one column with a title, or -1. Its heading with the unit also names it, as does a path without its first
     * slash.
     */
    default int find(String title) {
        List<String> titles = titles();
        if (!titles.contains(title) && titles.contains("/" + title)) {
            return find("/" + title);
        }
        List<String> names = titles.contains(title)
                ? titles
                : headings().stream().map(Heading::toString).toList();
        return Collections.frequency(names, title) == 1 ? names.indexOf(title) : -1;
    }

    /** As {@link #find}, but refuses a title that names none. */
    default int column(String title) {
        int column = find(title);
        if (column < 0) {
            throw new Fault(
                            ProblemKind.CANNOT_RUN,
                            "the report needs one column with the title " + Spelling.quote(title) + "; the titles are "
                                    + Spelling.list(titles()))
                    .toException();
        }
        return column;
    }
}
