package dev.powerconf.run;

import java.util.List;

/**
 * What to draw of a {@link Report}. Immutable.
 *
 * <pre>{@code
 * report.plot(Path.of("error.svg"), Plot.of("Step", "Error").logX(true).logY(true));
 * }</pre>
 */
public final class Plot {
    enum Kind {
        CURVES,
        HISTOGRAM,
        SENSITIVITY
    }

    final Kind kind;
    final List<String> titles;
    final boolean logX;
    final boolean logY;

    private Plot(Kind kind, List<String> titles, boolean logX, boolean logY) {
        this.kind = kind;
        this.titles = titles;
        this.logX = logX;
        this.logY = logY;
    }

    /**
     * Returns a plot of the columns with these titles, on linear scales, with a line for each combination of the
     * remaining swept values. A sampled design gives points.
     */
    public static Plot of(String x, String y) {
        return new Plot(Kind.CURVES, List.of(x, y), false, false);
    }

    /** Returns a histogram of the last numeric column, over the instances that a summary uses. */
    public static Plot histogram() {
        return new Plot(Kind.HISTOGRAM, List.of(), false, false);
    }

    /** Returns a histogram of the column with this title. */
    public static Plot histogram(String title) {
        return new Plot(Kind.HISTOGRAM, List.of(title), false, false);
    }

    /** Returns bars for the Sobol indices of the column with this title, with their 95 % intervals. */
    public static Plot sensitivity(String title) {
        return new Plot(Kind.SENSITIVITY, List.of(title), false, false);
    }

    /** Sets whether the horizontal scale is logarithmic. */
    public Plot logX(boolean logarithmic) {
        return new Plot(kind, titles, logarithmic, logY);
    }

    /** Sets whether the vertical scale is logarithmic. */
    public Plot logY(boolean logarithmic) {
        return new Plot(kind, titles, logX, logarithmic);
    }
}
