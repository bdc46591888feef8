package dev.powerconf.run;

import dev.powerconf.Sweep;
import dev.powerconf.run.internal.report.View;
import dev.powerconf.run.internal.search.AnswerTable;
import dev.powerconf.run.internal.search.Found;
import dev.powerconf.run.internal.search.SavedAnswers;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The answers of a search, in the order of its sweep. A fit of all instances together has one. Immutable.
 *
 * @param <I> the input
 * @param <O> the output
 */
public final class Answers<I, O> implements Iterable<Answer<I, O>> {
    private final Sweep sweep;
    private final List<Found> found;
    private final List<Answer<I, O>> answers;
    private final Supplier<View> view;
    /** Beside the config, the files that nothing may replace. */
    private final List<Path> inputs;

    Answers(Sweep sweep, List<Found> found, IntFunction<Answer<I, O>> answer, Supplier<View> view, List<Path> inputs) {
        this.sweep = sweep;
        this.found = found;
        this.answers = IntStream.range(0, found.size()).mapToObj(answer).toList();
        this.view = view;
        this.inputs = inputs;
    }

    /** Returns the number of searches. */
    public int size() {
        return answers.size();
    }

    /** Returns the answer at a position, from 0. */
    public Answer<I, O> get(int position) {
        return answers.get(position);
    }

    @Override
    public Iterator<Answer<I, O>> iterator() {
        return answers.iterator();
    }

    /**
     * Returns a table with the swept values, each varied value under its path, the single results at the answer,
     * {@code Evaluations} and {@code Status}. A fit adds {@code <path> SE} and {@code RSS}, and the hidden series
     * {@code Point} and {@code Residual}. Its {@linkplain Plot#of usual plot} shows the first varied value against the
     * first swept one, or the residuals of a fit.
     */
    public Report report() {
        View table = view.get();
        List<String> telling = AnswerTable.plotted(found, table.source().table());
        List<String> axes = telling.isEmpty() && size() > 0 ? get(0).paths() : telling;
        Report report = new Report(table, axes, new RunWarnings(sweep, null));
        for (Path input : inputs) {
            report = report.protect(input);
        }
        return telling.isEmpty() ? report : report.showing(Plot.of(null, null));
    }

    /**
     * Writes a config that includes the original, and sets its overrides and the answers of the searches that have
     * succeeded. The file is written only if it reads back as those very instances.
     */
    public void save(Path file) {
        new SavedAnswers(sweep, found, file).writeValues();
    }

    /** Does the same for a fit, with a normal distribution for each value, and with their correlations. */
    public void saveSampled(Path file) {
        new SavedAnswers(sweep, found, file).writeDistributions();
    }
}
