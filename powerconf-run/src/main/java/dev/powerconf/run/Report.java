package dev.powerconf.run;

import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.export.internal.OutputFiles;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.run.internal.charts.Picture;
import dev.powerconf.run.internal.columns.TableReader;
import dev.powerconf.run.internal.figures.Figure;
import dev.powerconf.run.internal.figures.Figures;
import dev.powerconf.run.internal.figures.PlotRequest;
import dev.powerconf.run.internal.page.Page;
import dev.powerconf.run.internal.report.View;
import dev.powerconf.run.internal.table.Numbers;
import dev.powerconf.run.internal.table.SweepTable;
import dev.powerconf.run.internal.table.TableJson;
import dev.powerconf.run.internal.table.TableText;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The table under {@code /powerconf-report/columns}, with a row for each instance, or statistics of that table.
 * Immutable.
 *
 * <pre>{@code
 * Report report = Report.of(Powerconf.load(Path.of("study.yml")));
 * report.write(Path.of("results.csv"), Report.Format.CSV);
 * report.plot(Path.of("peak.png"), Plot.of("Power", "Peak").logX(true));
 * double[] shares = report.sensitivity("Peak").numbers("ST");
 * }</pre>
 *
 * <p>Bad input throws {@link dev.powerconf.ConfigException}. A file is written whole or not at all, and never over an
 * input.
 */
public final class Report {
    /** How a table is written. */
    public enum Format {
        /** Cells separated by {@code |}, with {@code --} for a missing one. */
        TEXT,
        /** Comma-separated values, in which no text starts a spreadsheet's formula. */
        CSV,
        /** A table of GitHub's Markdown. */
        MARKDOWN,
        /** A list with an object for each row. */
        JSON
    }

    private final View view;

    /** The titles whose first and last a plot takes where it names none. Without any, those of the table do. */
    private final List<String> axes;

    private final List<PlotRequest> plots;
    private final List<Path> inputs;
    private final RunWarnings warnings;

    Report(SweepTable source, RunWarnings warnings) {
        this(new View(source), List.of(), warnings);
    }

    Report(View view, List<String> axes, RunWarnings warnings) {
        this(view, axes, List.of(), view.source().study().inputs(), warnings);
    }

    private Report(View view, List<String> axes, List<PlotRequest> plots, List<Path> inputs, RunWarnings warnings) {
        this.view = view;
        this.axes = axes;
        this.plots = plots;
        this.inputs = inputs;
        this.warnings = warnings;
    }

    /** Collects the table, with results from below the current folder. Warnings go where the load's do. */
    public static Report of(Sweep sweep) {
        return read(sweep, Path.of(""), new RunWarnings(sweep, null));
    }

    /** Collects the table, with results from below the folder that the sweep was run in. */
    public static Report of(Sweep sweep, Path folder, Consumer<Problem> warnings) {
        return read(sweep, folder, new RunWarnings(sweep, warnings));
    }

    private static Report read(Sweep sweep, Path folder, RunWarnings warnings) {
        return new Report(TableReader.read(sweep, folder, warnings), warnings);
    }

    /** Refuses to replace one more input, such as a file of extension functions. */
    public Report protect(Path input) {
        return new Report(
                view,
                axes,
                plots,
                Stream.concat(inputs.stream(), Stream.of(input)).toList(),
                warnings);
    }

    private Report ask(Function<Consumer<Problem>, View> question) {
        List<Problem> said = new ArrayList<>();
        View answered = warnings.during(warn -> question.apply(warn.andThen(said::add)));
        return new Report(answered.noting(said), axes, plots, inputs, warnings);
    }

    /**
     * Returns the rows for which a formula is true, such as {@code Peak > Q('200 MPa')}. Statistics and plots then use
     * only those. A row that cannot be judged is left out, and counted in a warning.
     */
    public Report where(String formula) {
        return ask(warn -> view.where(formula, warn));
    }

    /** Returns the rows in the rising order of a column, with missing values last. */
    public Report sort(String title) {
        return sort(title, false);
    }

    /** Returns the rows in the order of a column, with missing values last. */
    public Report sort(String title, boolean descending) {
        return ask(warn -> view.sort(title, descending));
    }

    /**
     * Returns the long form: a row for each point of these series, with the single values repeated. Their lengths must
     * agree in each instance.
     */
    public Report series(String... titles) {
        return ask(warn -> view.series(List.of(titles), warn));
    }

    /**
     * Returns the count, mean, standard deviation and quantiles of each numeric column, and the share of results within
     * each spec, for each combination of the axes other than the design. A missing result is left out, after a warning,
     * and never counts as zero.
     */
    public Report summary() {
        return summary(new String[0]);
    }

    /** Returns such a summary for each value of the columns with these titles. */
    public Report summary(String... by) {
        return ask(warn -> view.summary(List.of(by), warn));
    }

    /**
     * Returns the Sobol indices of the column with this title, in a row for each sampled value. It needs every result
     * of a {@code saltelli} design.
     */
    public Report sensitivity(String title) {
        return ask(warn -> view.sensitivity(title, warn));
    }

    /**
     * Returns the observed order, the extrapolated value and the grid convergence index of a column, in a row for each
     * three neighbouring values of the column {@code step}.
     */
    public Report convergence(String title, String step) {
        return ask(warn -> view.convergence(title, step, warn));
    }

    /** Has the {@link #page} start with this plot. */
    public Report showing(Plot plot) {
        return new Report(
                view,
                axes,
                Stream.concat(plots.stream(), Stream.of(request(plot))).toList(),
                inputs,
                warnings);
    }

    private PlotRequest request(Plot plot) {
        return plot.request.orAxes(() -> axes.isEmpty() ? view.axes() : axes);
    }

    /** Returns the titles of the columns that are not hidden. */
    public List<String> titles() {
        return view.table().shownTitles();
    }

    /** Returns the column with this title, in its unit, with NaN where a value is missing. */
    public double[] numbers(String title) {
        return Numbers.require(view.table(), title);
    }

    /** Returns the table as text that ends with a newline. */
    public String format(Format format) {
        StringWriter text = new StringWriter();
        try {
            print(text, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes the table row by row, so that it need not fit into memory. It leaves the writer open. */
    public void print(Writer out, Format format) throws IOException {
        switch (format) {
            case TEXT -> TableText.plain(view.table(), out);
            case CSV -> TableText.csv(view.table(), out);
            case MARKDOWN -> TableText.markdown(view.table(), out);
            case JSON -> TableJson.write(view.table(), out);
        }
    }

    /**
     * Returns one HTML page that opens offline, with the state of the runs, plots, statistics, the table and the
     * config.
     */
    public String page() {
        return Page.of(view, plots);
    }

    /** Writes the {@link #page}. */
    public void writePage(Path file) {
        new OutputFiles(inputs).write(file, page());
    }

    /** Writes the table. */
    public void write(Path file, Format format) {
        new OutputFiles(inputs).writeText(file, out -> print(out, format));
    }

    /**
     * Draws a plot into a file whose name ends in {@code .png} or {@code .svg}. It needs no display. A summary, a
     * sensitivity or a long form draws the columns of the report that it came from.
     */
    public void plot(Path file, Plot plot) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new Fault(ProblemKind.WRONG_CALL, "the name of a plot must end in .png or .svg")
                    .toException(file.toString());
        }
        Figure figure = warnings.during(warn -> Figures.of(view, request(plot), warn));
        new OutputFiles(inputs).write(file, Picture.draw(figure, name.endsWith(".svg")));
    }

    /** Returns the table as {@link Format#TEXT}. */
    @Override
    public String toString() {
        return format(Format.TEXT);
    }
}
