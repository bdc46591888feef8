package dev.powerconf.cli;

import dev.powerconf.run.Plot;
import dev.powerconf.run.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write the table under /powerconf-report/columns, or plot it.")
final class ReportCommand extends ConfigCommand {
    private static final Map<String, Report.Format> FORMATS = Map.of(
            "txt",
            Report.Format.TEXT,
            "text",
            Report.Format.TEXT,
            "csv",
            Report.Format.CSV,
            "md",
            Report.Format.MARKDOWN,
            "markdown",
            Report.Format.MARKDOWN,
            "json",
            Report.Format.JSON);

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OUT",
            description = "The file to write (default: -, standard output).")
    String out = "-";

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "FORMAT",
            description = "txt, csv, md or json (default: by the suffix of OUT, else txt).")
    @Nullable
    String format;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Also draw one column against another, as .png or .svg.")
    @Nullable
    Path plot;

    @Option(
            names = {"-x", "--x"},
            paramLabel = "TITLE",
            description = "The plot's horizontal column (default: the first).")
    @Nullable
    String x;

    @Option(
            names = {"-y", "--y"},
            paramLabel = "TITLE",
            description = "The plot's vertical column (default: the last).")
    @Nullable
    String y;

    @Option(names = "--log-x", description = "Make the horizontal scale logarithmic.")
    boolean logX;

    @Option(names = "--log-y", description = "Make the vertical scale logarithmic.")
    boolean logY;

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        Report.Format chosen = chosenFormat();
        if (plot == null && (x != null || y != null || logX || logY)) {
            throw options.common.wrongCall("-x, -y, --log-x and --log-y need --plot FILE");
        }
        Report report = Report.of(load(), Path.of(""), terminal);
        for (Path extension : options.common.extensions) {
            report = report.protect(extension);
        }
        if (plot != null) {
            draw(report, plot);
        }
        if (out.equals("-")) {
            terminal.print(report.format(chosen));
        } else {
            report.write(Path.of(out), chosen);
        }
    }

    private Report.Format chosenFormat() {
        String name = (format == null ? out.substring(out.lastIndexOf('.') + 1) : format).toLowerCase(Locale.ROOT);
        if (out.matches("(?i).*\\.(png|svg)")) {
            throw options.common.wrongCall("OUT takes the table; for a picture, write --plot " + out);
        }
        if (format != null && !FORMATS.containsKey(name)) {
            throw options.common.wrongCall("FORMAT is txt, csv, md or json, but got '" + format + "'");
        }
        return FORMATS.getOrDefault(name, Report.Format.TEXT);
    }

    private void draw(Report report, Path file) {
        // A DISPLAY left over from a closed connection would stop Java from drawing at all.
        System.setProperty("java.awt.headless", "true");
        List<String> titles = report.titles().isEmpty() ? List.of("") : report.titles();
        report.plot(
                file,
                Plot.of(x == null ? titles.get(0) : x, y == null ? titles.get(titles.size() - 1) : y)
                        .logX(logX)
                        .logY(logY));
    }
}
