package dev.powerconf.run.internal.charts;

import dev.powerconf.run.internal.report.Curves;
import dev.powerconf.run.internal.report.Scale;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** Draws one column against another, as lines or as the points of a design. */
public final class CurveChart {
    /** Past this many points, one that lies within a dot's width of an earlier one is not drawn. */
    private static final int MOST_POINTS = 20_000;

    private static final int DOTS_ACROSS = 300;

    private CurveChart() {}

    public static Picture of(Curves curves) {
        XYChart chart = Style.chart(curves.x(), curves.y(), curves.lines().keySet());
        int points =
                curves.lines().values().stream().mapToInt(rows -> rows.length).sum();
        if (curves.scattered()) {
            chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
            chart.getStyler().setMarkerSize(points <= 200 ? 7 : points <= 2500 ? 5 : 4);
        }
        curves.lines().forEach((label, all) -> {
            int[] rows = curves.scattered() && points > MOST_POINTS ? visible(curves, all) : all;
            int number = chart.getSeriesMap().size();
            XYSeries series = chart.addSeries(
                    Style.name(label), curves.x().in(rows), curves.y().in(rows));
            if (curves.scattered()) {
                series.setMarkerColor(Style.colour(number, points <= 200 ? 0.9 : 0.55));
            }
        });
        return new Picture(
                List.of(chart),
                1,
                curves.y().label() + " against " + curves.x().label() + (curves.scattered() ? ", as points\n" : "\n")
                        + String.join("\n", curves.lines().keySet()));
    }

    private static int[] visible(Curves curves, int[] rows) {
        IntUnaryOperator across = dots(curves.x());
        IntUnaryOperator up = dots(curves.y());
        Set<Integer> taken = new HashSet<>();
        return Arrays.stream(rows)
                .filter(row -> taken.add(across.applyAsInt(row) * (DOTS_ACROSS + 1) + up.applyAsInt(row)))
                .toArray();
    }

    private static IntUnaryOperator dots(Scale scale) {
        DoubleSummaryStatistics extent = scale.extent();
        return row ->
                (int) ((scale.position(row) - extent.getMin()) / (extent.getMax() - extent.getMin()) * DOTS_ACROSS);
    }
}
