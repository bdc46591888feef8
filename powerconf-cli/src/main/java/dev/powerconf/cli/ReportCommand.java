package dev.powerconf.cli;

import dev.powerconf.Sweep;
import dev.powerconf.app.internal.console.Terminal;
import dev.powerconf.run.Plot;
import dev.powerconf.run.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write the table under /powerconf-report/columns, ask questions of it, or plot it.",
        footer = {
            "  powerconf report study.yml",
            "  powerconf report study.yml table.csv --plot curve.png",
            "  powerconf report study.yml --where 'Safety < 2' --sort Safety",
            "  powerconf report study.yml study.html"
        })
final class ReportCommand extends ConfigCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OUT",
            description = "The file to write (default: -, standard output).")
    String out = "-";

    @Parameters(index = "2", arity = "0..1", paramLabel = "FORMAT", description = TableTarget.FORMAT_HELP)
    @Nullable
    String format;

    @Option(
            names = "--where",
            paramLabel = "FORMULA",
            description = "Keep the rows for which this is true. Repeatable.")
    List<String> where = new ArrayList<>();

    @Option(names = "--sort", paramLabel = "TITLE", description = "Sort the rows by a column.")
    @Nullable
    String sort;

    @Option(names = "--descending", description = "Sort from the largest value down.")
    boolean descending;

    @Option(
            names = "--series",
            paramLabel = "TITLE",
            description = "Give a row for each point of this series. Repeatable.")
    List<String> series = new ArrayList<>();

    @Option(
            names = "--summary",
            description = "Give the mean, spread and quantiles of each numeric column, and the share in spec.")
    boolean summary;

    @Option(
            names = "--by",
            paramLabel = "TITLE",
            description = "Give a summary for each value of a column. Repeatable.")
    List<String> by = new ArrayList<>();

    @Option(
            names = "--sensitivity",
            paramLabel = "TITLE",
            description = "Give the Sobol indices of a column; needs a saltelli design.")
    @Nullable
    String sensitivity;

    @Option(
            names = "--convergence",
            paramLabel = "TITLE",
            description = "Give the observed order and the GCI of a column; -x is the step.")
    @Nullable
    String convergence;

    @Mixin
    PlotOptions plot = new PlotOptions();

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        TableTarget target = TableTarget.of(out, format, options.common);
        boolean isPage = target.isPage();
        requireFittingOptions(isPage);
        Sweep sweep = options.loadForMethods(config, null, terminal);
        if (format == null) {
            target.warnOfSuffix(sweep);
        }
        Report rows = Report.of(sweep, Path.of(""), terminal);
        for (Path extension : options.common.extensions) {
            rows = rows.protect(extension);
        }
        Report report = answer(rows);
        // A DISPLAY left over from a closed connection would stop Java from drawing at all.
        System.setProperty("java.awt.headless", "true");
        if (plot.file != null) {
            report.plot(plot.file, chosenPlot());
        }
        target.write(
                isPage && (plot.file != null || plot.isShaped()) ? report.showing(chosenPlot()) : report, terminal);
    }

    private Report answer(Report rows) {
        Report report = series.isEmpty() ? rows : rows.series(series.toArray(String[]::new));
        for (String formula : where) {
            report = report.where(formula);
        }
        if (summary) {
            report = report.summary(by.toArray(String[]::new));
        } else if (sensitivity != null) {
            report = report.sensitivity(sensitivity);
        } else if (convergence != null) {
            report = report.convergence(convergence, Objects.requireNonNull(plot.x));
        }
        return sort == null ? report : report.sort(sort, descending);
    }

    private void requireFittingOptions(boolean isPage) {
        List<String> tables = Stream.of(
                        summary ? "--summary" : "",
                        sensitivity != null ? "--sensitivity" : "",
                        convergence != null ? "--convergence" : "",
                        series.isEmpty() ? "" : "--series")
                .filter(option -> !option.isEmpty())
                .toList();
        require(
                tables.size() < 2,
                String.join(" and ", tables) + (tables.size() == 2 ? " are two" : " are several")
                        + " tables; ask for one at a time");
        require(by.isEmpty() || summary, "--by needs --summary");
        require(!descending || sort != null, "--descending needs --sort TITLE");
        require(convergence == null || plot.x != null, "--convergence needs -x TITLE, the column of the step");
        require(
                plot.file != null || isPage || !(plot.isShapedBeyondX() || (plot.x != null && convergence == null)),
                "-x, -y, -z, --band, --points, --title, --log-x and --log-y need --plot FILE, or a page");
        require(
                sensitivity == null || (plot.x == null && plot.ys.isEmpty() && !plot.logX && !plot.logY),
                "the bars of --sensitivity take no -x, -y, --log-x or --log-y");
        require(convergence == null || plot.ys.isEmpty(), "the plot of --convergence takes no -y");
        require(
                !isHistogram() || plot.ys.size() + (plot.x == null ? 0 : 1) < 2,
                "the histogram of --summary shows one column; give -x or -y, not both");
        require(plot.z == null || (plot.x != null && plot.ys.size() == 1), "the map of -z needs -x and one -y");
        plot.requirePairs(options.common);
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw options.common.wrongCall(message);
        }
    }

    private boolean isHistogram() {
        return summary && !plot.band && plot.z == null && plot.points.isEmpty();
    }

    private Plot chosenPlot() {
        if (sensitivity != null) {
            return plot.applyTo(Plot.sensitivity(sensitivity));
        }
        if (convergence != null) {
            return plot.applyTo(Plot.convergence(convergence, Objects.requireNonNull(plot.x)));
        }
        if (isHistogram()) {
            return plot.applyTo(Plot.histogram(plot.x != null ? plot.x : plot.ys.isEmpty() ? "" : plot.ys.get(0)));
        }
        return plot.applyTo(plot.curves());
    }
}
