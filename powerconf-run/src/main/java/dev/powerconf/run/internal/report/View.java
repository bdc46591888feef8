package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.run.internal.table.LongTable;
import dev.powerconf.run.internal.table.SweepTable;
import dev.powerconf.run.internal.table.Table;
import dev.powerconf.run.internal.tools.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of some instances, and the table that was asked of them. Immutable.
 *
 * @param answer null where that is the rows themselves
 * @param command the words that would ask for it again, without the config and its overrides
 * @param warnings those that the questions so far have drawn
 */
public record View(SweepTable source, @Nullable Answer answer, List<String> command, List<Problem> warnings) {
    /** A table that is made from the rows. */
    public record Answer(
            Kind kind,
            List<String> titles,
            Table table,
            @Nullable Sensitivity sensitivity) {}

    public enum Kind {
        SUMMARY,
        SENSITIVITY,
        CONVERGENCE,
        LONG_FORM,
        /** A long form that is sorted across its instances. */
        POINTS
    }

    public View(SweepTable source) {
        this(source, null, List.of("report"), List.of());
    }

    /** The table as it is written. */
    public Table table() {
        return answer == null ? source.spread().table() : answer.table;
    }

    /** The titles that were given with a question of this kind; none where it is of another. */
    public List<String> titles(Kind kind) {
        return answer != null && answer.kind == kind ? answer.titles : List.of();
    }

    /** The titles whose first and last make the usual plot: the series of a long form, else the rows' own. */
    public List<String> axes() {
        boolean isLong = answer != null && (answer.kind == Kind.LONG_FORM || answer.kind == Kind.POINTS);
        return answer != null && isLong && answer.titles.size() > 1
                ? answer.titles
                : source.spread().table().shownTitles();
    }

    private View with(SweepTable rows, @Nullable Answer other, String option, List<String> values) {
        List<String> words = new ArrayList<>(command);
        values.forEach(value -> words.addAll(List.of(option, value)));
        if (values.isEmpty() && !option.isEmpty()) {
            words.add(option);
        }
        return new View(rows, other, List.copyOf(words), warnings);
    }

    public View noting(List<Problem> more) {
        return new View(
                source,
                answer,
                command,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    public View where(String formula, Consumer<Problem> warn) {
        if (source.sweep().size() == 0) {
            return this;
        }
        ConfigTree root = source.sweep().get(0).tree();
        if (answer != null && answer.kind != Kind.LONG_FORM) {
            RowFilter filter = new RowFilter(formula, answer.table, root);
            int[] rows = filter.rows(answer.table.size(), row -> root);
            filter.warnOfUnjudged(answer.table.size(), warn);
            return with(source, selected(answer, answer.kind, rows), "", List.of());
        }
        RowFilter filter = filter(formula, root);
        SweepTable kept = answer == null
                ? source.select(
                        filter.rows(source.size(), row -> source.instance(row).tree()))
                : filter.points(source);
        filter.warnOfUnjudged(source.size(), warn);
        return with(kept, answer == null ? null : longForm(kept, answer.titles), "--where", List.of(formula));
    }

    private RowFilter filter(String formula, ConfigTree root) {
        try {
            return new RowFilter(formula, source.table(), root);
        } catch (ConfigException perhapsAnItem) {
            if (answer != null || !formula.matches("(?s).*/\\d.*")) {
                throw perhapsAnItem;
            }
            return new RowFilter(formula, source.spread().table(), root);
        }
    }

    private static Answer selected(Answer all, Kind kind, int[] rows) {
        return new Answer(kind, all.titles, all.table.select(rows), all.sensitivity);
    }

    public View sort(String title, boolean descending) {
        View sorted;
        boolean isLong = answer != null && answer.kind == Kind.LONG_FORM;
        if (answer == null || (isLong && !source.table().isSeries(source.table().column(title)))) {
            Table table = source.having(List.of(title)).table();
            SweepTable rows = source.select(RowOrder.of(table, table.column(title), descending));
            sorted = with(rows, answer == null ? null : longForm(rows, answer.titles), "--sort", List.of(title));
        } else {
            int[] rows = RowOrder.of(answer.table, answer.table.column(title), descending);
            sorted = with(source, selected(answer, isLong ? Kind.POINTS : answer.kind, rows), "--sort", List.of(title));
        }
        return descending ? sorted.with(sorted.source, sorted.answer, "--descending", List.of()) : sorted;
    }

    public View series(List<String> titles, Consumer<Problem> warn) {
        if (titles.isEmpty()) {
            throw new Fault(ProblemKind.WRONG_CALL, "the long form needs the title of one series or more")
                    .toException();
        }
        LongTable table = new LongTable(source, titles);
        if (table.emptyInstances() > 0) {
            warn.accept(Nodes.warning("the series are missing or empty in " + table.emptyInstances() + " of "
                    + source.size() + " instances, which have no row"));
        }
        return with(source, new Answer(Kind.LONG_FORM, titles, table, null), "--series", titles);
    }

    private static Answer longForm(SweepTable rows, List<String> titles) {
        return new Answer(Kind.LONG_FORM, titles, new LongTable(rows, titles), null);
    }

    public View summary(List<String> by, Consumer<Problem> warn) {
        Answer summary = new Answer(Kind.SUMMARY, by, Summary.of(source.spread(), by, warn), null);
        return with(source, summary, "--summary", List.of()).with(source, summary, by.isEmpty() ? "" : "--by", by);
    }

    public View sensitivity(String title, Consumer<Problem> warn) {
        Sensitivity found = sensitivityOf(title, warn);
        return with(
                source,
                new Answer(Kind.SENSITIVITY, List.of(title), found.table(), found),
                "--sensitivity",
                List.of(title));
    }

    /** Its intervals take long to find, so one that is known is used again. */
    public Sensitivity sensitivityOf(String title, Consumer<Problem> warn) {
        Sensitivity known = answer == null ? null : answer.sensitivity;
        return known != null && known.title().equals(title)
                ? known
                : Sensitivity.of(source.having(List.of(title)), title, warn);
    }

    public View convergence(String title, String step, Consumer<Problem> warn) {
        List<String> titles = List.of(title, step);
        Answer found = new Answer(
                Kind.CONVERGENCE,
                titles,
                Convergence.of(source.having(titles), title, step, warn).table(),
                null);
        return with(source, found, "--convergence", List.of(title)).with(source, found, "-x", List.of(step));
    }
}
