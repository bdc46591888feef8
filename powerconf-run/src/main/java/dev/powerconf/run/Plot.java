package dev.powerconf.run;

/**
 * One column of a {@link Report} against another, with a line for each combination of the remaining swept values.
 * Immutable.
 *
 * <pre>{@code
 * report.plot(Path.of("error.svg"), Plot.of("Step", "Error").logX(true).logY(true));
 * }</pre>
 */
public final class Plot {
    final String x;
    final String y;
    final boolean logX;
    final boolean logY;

    private Plot(String x, String y, boolean logX, boolean logY) {
        this.x = x;
        this.y = y;
        this.logX = logX;
        this.logY = logY;
    }

    /** Returns a plot of the columns with these titles, on linear scales. */
    public static Plot of(String x, String y) {
        return new Plot(x, y, false, false);
    }

    /** Sets whether the horizontal scale is logarithmic. */
    public Plot logX(boolean logarithmic) {
        return new Plot(x, y, logarithmic, logY);
    }

    /** Sets whether the vertical scale is logarithmic. */
    public Plot logY(boolean logarithmic) {
        return new Plot(x, y, logX, logarithmic);
    }
}
