package dev.powerconf.run;

import dev.powerconf.run.internal.figures.PlotRequest;
import org.jspecify.annotations.Nullable;

/**
 * What to draw of a {@link Report}. Immutable.
 *
 * <pre>{@code
 * report.plot(Path.of("error.svg"), Plot.of("Step", "Error").logX(true).logY(true));
 * }</pre>
 */
public final class Plot {
    final PlotRequest request;

    private Plot(PlotRequest request) {
        this.request = request;
    }

    /**
     * Returns a plot of the columns with these titles, on linear scales, with a line for each combination of the
     * remaining swept values. A sampled design gives points, two series give a curve for each instance, and an x that
     * is text gives a group of bars or points for each label.
     *
     * <p>Null stands for the report's usual column, which is its first for x and its last for y.
     */
    public static Plot of(@Nullable String x, @Nullable String y) {
        return new Plot(PlotRequest.of(
                PlotRequest.Kind.CURVES, x == null ? PlotRequest.USUAL : x, y == null ? PlotRequest.USUAL : y));
    }

    /** Returns a histogram of the last numeric column, over the instances that a summary uses. */
    public static Plot histogram() {
        return histogram("");
    }

    /** Returns a histogram of the column with this title. */
    public static Plot histogram(String title) {
        return new Plot(PlotRequest.of(PlotRequest.Kind.HISTOGRAM, title));
    }

    /** Returns bars for the Sobol indices of the column with this title, with their 95 % intervals. */
    public static Plot sensitivity(String title) {
        return new Plot(PlotRequest.of(PlotRequest.Kind.SENSITIVITY, title));
    }

    /** Returns the error of a column against the step, on log scales, with the observed order. */
    public static Plot convergence(String title, String step) {
        return new Plot(PlotRequest.of(PlotRequest.Kind.CONVERGENCE, step, title));
    }

    /** Adds another vertical column. One with another unit gets a panel of its own. */
    public Plot y(String title) {
        return new Plot(request.withY(title));
    }

    /** Makes it a map of this column over x and y, with a contour at each limit of the column's spec. */
    public Plot z(String title) {
        return new Plot(request.withZ(title));
    }

    /** Sets whether series show as their median and their 5 to 95 % band, in place of a curve for each instance. */
    public Plot band(boolean band) {
        return new Plot(request.withBand(band));
    }

    /** Adds the points of two series that are the same in all instances, such as measurements. */
    public Plot points(String x, String y) {
        return new Plot(request.withPoints(x, y));
    }

    /** Sets the text above the picture. */
    public Plot title(String text) {
        return new Plot(request.withTitle(text));
    }

    /** Sets whether the horizontal scale is logarithmic. */
    public Plot logX(boolean logarithmic) {
        return new Plot(request.withLogs(logarithmic, request.logY()));
    }

    /** Sets whether the vertical scale is logarithmic. */
    public Plot logY(boolean logarithmic) {
        return new Plot(request.withLogs(request.logX(), logarithmic));
    }
}
