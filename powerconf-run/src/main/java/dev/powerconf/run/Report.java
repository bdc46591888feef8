package dev.powerconf.run;

import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.export.internal.OutputFiles;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.report.Chart;
import dev.powerconf.run.internal.report.Curves;
import dev.powerconf.run.internal.report.ResultLocator;
import dev.powerconf.run.internal.report.Table;
import dev.powerconf.run.internal.report.TableReader;
import dev.powerconf.run.internal.report.TableText;
import dev.powerconf.run.internal.tools.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The table under {@code /powerconf-report/columns}, with a row for each instance. Immutable.
 *
 * <pre>{@code
 * Report report = Report.of(Powerconf.load(Path.of("study.yml")));
 * report.write(Path.of("results.csv"), Report.Format.CSV);
 * report.plot(Path.of("peak.png"), Plot.of("Power", "Peak").logX(true));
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

    private final Table table;
    private final List<Path> inputs;

    private Report(Table table, List<Path> inputs) {
        this.table = table;
        this.inputs = inputs;
    }

    /** Collects the table, with results from below the current folder. Warnings go to standard error. */
    public static Report of(Sweep sweep) {
        return of(sweep, Path.of(""), System.err::println);
    }

    /** Collects the table, with results from below the folder that the sweep was run in. */
    public static Report of(Sweep sweep, Path folder, Consumer<Problem> warnings) {
        Table table = new TableReader(new ResultLocator(folder, warnings), warnings).read(sweep);
        Stream<Path> templates =
                table.instances().stream().flatMap(instance -> Tool.templates(instance.tree(), folder));
        return new Report(
                table,
                Stream.concat(table.inputs().stream(), templates).distinct().toList());
    }

    /** Refuses to replace one more input, such as a file of extension functions. */
    public Report protect(Path input) {
        return new Report(
                table, Stream.concat(inputs.stream(), Stream.of(input)).toList());
    }

    /** Returns the titles of the columns. */
    public List<String> titles() {
        return table.headings().stream().map(Table.Heading::title).toList();
    }

    /** Returns the table as text that ends with a newline. */
    public String format(Format format) {
        return switch (format) {
            case TEXT -> TableText.plain(table);
            case CSV -> TableText.csv(table);
            case MARKDOWN -> TableText.markdown(table);
            case JSON -> TableText.json(table);
        };
    }

    /** Writes the table. */
    public void write(Path file, Format format) {
        new OutputFiles(inputs).write(file, format(format));
    }

    /** Draws a plot into a file whose name ends in {@code .png} or {@code .svg}. It needs no display. */
    public void plot(Path file, Plot plot) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new Fault("the name of a plot must end in .png or .svg").toException(file.toString());
        }
        Curves curves = Curves.of(table, Curves.axis(table, plot.x, plot.logX), Curves.axis(table, plot.y, plot.logY));
        new OutputFiles(inputs).write(file, Chart.draw(curves, name.endsWith(".svg")));
    }
}
