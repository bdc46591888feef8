package dev.powerconf.run.internal.figures;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a caller has asked to see. A title is empty where there is none.
 *
 * @param x for a histogram or a sensitivity, its column
 * @param points the titles of x and y, for each series of points
 */
public record PlotRequest(
        Kind kind,
        String x,
        List<String> ys,
        String z,
        List<List<String>> points,
        boolean band,
        boolean logX,
        boolean logY,
        String title) {
    /** In place of the title of x or of a y, stands for the usual column. An empty title may be a real one. */
    public static final String USUAL = "\uFFFF";

    public enum Kind {
        CURVES,
        HISTOGRAM,
        SENSITIVITY,
        CONVERGENCE
    }

    public static PlotRequest of(Kind kind, String x, String... ys) {
        return new PlotRequest(kind, x, List.of(ys), "", List.of(), false, false, false, "");
    }

    /** Takes the first of some titles as the usual x, and the last as the usual y. */
    public PlotRequest orAxes(Supplier<List<String>> titles) {
        if (!x.equals(USUAL) && !ys.contains(USUAL)) {
            return this;
        }
        List<String> known = titles.get();
        List<String> usual = known.isEmpty() ? List.of("") : known;
        List<String> up = ys.stream()
                .map(y -> y.equals(USUAL) ? usual.get(usual.size() - 1) : y)
                .distinct()
                .toList();
        return new PlotRequest(kind, x.equals(USUAL) ? usual.get(0) : x, up, z, points, band, logX, logY, title);
    }

    public PlotRequest withY(String more) {
        List<String> all =
                Stream.concat(ys.stream(), Stream.of(more)).distinct().toList();
        return new PlotRequest(kind, x, all, z, points, band, logX, logY, title);
    }

    public PlotRequest withZ(String other) {
        return new PlotRequest(kind, x, ys, other, points, band, logX, logY, title);
    }

    public PlotRequest withPoints(String across, String up) {
        List<List<String>> all =
                Stream.concat(points.stream(), Stream.of(List.of(across, up))).toList();
        return new PlotRequest(kind, x, ys, z, all, band, logX, logY, title);
    }

    public PlotRequest withBand(boolean other) {
        return new PlotRequest(kind, x, ys, z, points, other, logX, logY, title);
    }

    public PlotRequest withLogs(boolean across, boolean up) {
        return new PlotRequest(kind, x, ys, z, points, band, across, up, title);
    }

    public PlotRequest withTitle(String other) {
        return new PlotRequest(kind, x, ys, z, points, band, logX, logY, other);
    }

    /** Those of all the columns that it names. */
    List<String> titles() {
        return Stream.of(
                        List.of(x, z), ys, points.stream().flatMap(List::stream).toList())
                .flatMap(List::stream)
                .filter(each -> !each.isEmpty())
                .toList();
    }
}
