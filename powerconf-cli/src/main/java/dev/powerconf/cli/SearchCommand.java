package dev.powerconf.cli;

import dev.powerconf.ConfigTree;
import dev.powerconf.Sweep;
import dev.powerconf.app.internal.console.Terminal;
import dev.powerconf.export.internal.OutputFiles;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.run.Answer;
import dev.powerconf.run.Answers;
import dev.powerconf.run.Plot;
import dev.powerconf.run.Report;
import dev.powerconf.run.SearchRunner;
import dev.powerconf.run.internal.search.FileSearch;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find a threshold, an optimum or a fit for each instance, as /powerconf-search/NAME asks.",
        footer = {
            "  powerconf search threshold study.yml",
            "  powerconf search threshold study.yml table.csv --plot curve.png -j 4",
            "  powerconf search fit study.yml --save fitted.yml"
        })
final class SearchCommand implements Callable<Integer> {
    private static final int MOST_NOTES = 20;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "NAME", description = "A key under /powerconf-search.")
    String name = "";

    @Parameters(index = "1", paramLabel = "CONFIG", description = "A YAML or JSON file.")
    Path config = Path.of("");

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "OUT",
            description = "The file to write (default: -, standard output).")
    String out = "-";

    @Parameters(index = "3", arity = "0..1", paramLabel = "FORMAT", description = TableTarget.FORMAT_HELP)
    @Nullable
    String format;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write a config that includes this one, and sets the answers.")
    @Nullable
    Path save;

    @Option(
            names = "--save-sampled",
            paramLabel = "FILE",
            description = "The same for a fit, with a distribution for each value, and their correlations.")
    @Nullable
    Path saveSampled;

    @Mixin
    PlotOptions plot = new PlotOptions();

    @Option(names = "--slurm", description = "Run the next points of all searches as one job array, again and again.")
    boolean slurm;

    @Mixin
    LaunchOptions launch = new LaunchOptions();

    @Mixin
    SweepOptions options = new SweepOptions();

    SearchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        TableTarget target = TableTarget.of(out, format, options.common);
        if (!slurm && launch.needSlurm()) {
            throw options.common.wrongCall("--throttle and --per-task need --slurm");
        }
        if (plot.file == null && plot.isShaped() && !target.isPage()) {
            throw options.common.wrongCall("the options that shape a plot need --plot FILE, or a page");
        }
        plot.requirePairs(options.common);
        // A DISPLAY left over from a closed connection would stop Java from drawing at all.
        System.setProperty("java.awt.headless", "true");
        Duration limit = launch.checked(slurm, options.common);
        Sweep sweep = options.loadForMethods(config, null, terminal);
        requireOutputs(sweep);
        if (format == null) {
            target.warnOfSuffix(sweep);
        }

        Answers<ConfigTree, Void> answers = runner(sweep, limit).run();
        List<Answer<ConfigTree, Void>> all =
                IntStream.range(0, answers.size()).mapToObj(answers::get).toList();
        all.stream().flatMap(answer -> answer.note().stream()).limit(MOST_NOTES).forEach(terminal::note);
        long unanswered =
                all.stream().filter(answer -> !answer.status().isSuccess()).count();
        boolean hasAnswer = unanswered < all.size();
        // The table comes first, so that it is there whatever becomes of the other files.
        Report report = answers.report();
        Plot chosen = plot.applyTo(plot.curves());
        target.write(hasAnswer && plot.isShaped() ? report.showing(chosen) : report, terminal);
        terminal.flush();
        if (hasAnswer && save != null) {
            answers.save(save);
        }
        if (hasAnswer && saveSampled != null) {
            answers.saveSampled(saveSampled);
        }
        if (hasAnswer && plot.file != null) {
            report.plot(plot.file, chosen);
        }
        return unanswered == 0
                ? 0
                : terminal.error(
                        ProblemKind.CANNOT_RUN,
                        all.size() == 1
                                ? "the search has no answer"
                                : unanswered + " of " + all.size() + " searches have no answer");
    }

    private SearchRunner runner(Sweep sweep, @Nullable Duration limit) {
        SearchRunner runner = SearchRunner.of(sweep, name).jobs(options.jobs).onProgress(terminal::progress);
        for (Path extension : options.common.extensions) {
            runner = runner.protect(extension);
        }
        runner = slurm ? runner.onSlurm() : runner;
        runner = limit == null ? runner : runner.timeout(limit);
        runner = launch.throttle == null ? runner : runner.throttle(launch.throttle);
        return launch.perTask == null ? runner : runner.perTask(launch.perTask);
    }

    /** A search may take hours, so what cannot be written is refused first. */
    private void requireOutputs(Sweep sweep) {
        if (saveSampled != null && !isFit(sweep)) {
            throw options.common.wrongCall(
                    "--save-sampled needs a fit, since only that has standard errors; use --save");
        }
        if (plot.file != null && !plot.file.toString().matches("(?i).*\\.(png|svg)")) {
            throw options.common.wrongCall("the name of a plot must end in .png or .svg");
        }
        if ((plot.file != null || plot.isShaped())
                && plot.x == null
                && sweep.size() > 0
                && sweep.get(0).parameters().isEmpty()
                && !isFit(sweep)) {
            throw options.common.wrongCall("a plot shows the answer against a swept value, and this file sweeps none");
        }
        List<Path> files = Stream.of(out.equals("-") ? null : Path.of(out), save, saveSampled, plot.file)
                .filter(Objects::nonNull)
                .toList();
        if (files.stream().map(Disk::identity).distinct().count() < files.size()) {
            throw options.common.wrongCall("OUT, --save, --save-sampled and --plot each need a file of their own");
        }
        files.forEach(new OutputFiles(Stream.concat(sweep.files().stream(), options.common.extensions.stream())
                .toList())::check);
    }

    private boolean isFit(Sweep sweep) {
        return new FileSearch(sweep, name, Path.of("")).isFit();
    }
}
