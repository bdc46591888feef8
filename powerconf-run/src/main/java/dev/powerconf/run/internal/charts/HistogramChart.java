package dev.powerconf.run.internal.charts;

import dev.powerconf.run.internal.report.Histogram;
import dev.powerconf.run.internal.report.Scale;
import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws the outline of a histogram for each combination, filled so that those behind it show through. */
public final class HistogramChart {
    /** Where an empty bin stands on a log scale. */
    private static final double BELOW_ONE = 0.5;

    private HistogramChart() {}

    public static Picture of(Histogram histogram, boolean logarithmic) {
        double floor = logarithmic ? BELOW_ONE : 0;
        int highest = histogram.counts().values().stream()
                .flatMapToInt(Arrays::stream)
                .max()
                .orElse(1);
        double[] edges = histogram.edges();
        XYChart chart = Style.chart(
                new Scale(histogram.x().label(), edges, histogram.x().logarithmic()),
                new Scale("Instances", new double[] {floor, Math.max(logarithmic ? 10 : 1, highest)}, logarithmic),
                histogram.counts().keySet());
        chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
        chart.getStyler().setPlotGridVerticalLinesVisible(false);
        chart.getStyler().setYAxisMin(floor);
        if (!histogram.x().logarithmic()) {
            // XChart would start its ticks at a round edge, and so label the gaps between whole numbers.
            chart.getStyler().setXAxisMin(edges[0] - (edges[1] - edges[0]) / 7);
        }
        double opacity = Math.min(0.4, 0.7 / histogram.counts().size());
        histogram.counts().forEach((label, counts) -> {
            int number = chart.getSeriesMap().size();
            XYSeries series = outline(chart, Style.name(label), histogram, counts, floor);
            series.setMarker(SeriesMarkers.NONE);
            series.setLineStyle(new BasicStroke(1.2f));
            series.setLineColor(Style.colour(number, 1));
            series.setFillColor(Style.colour(number, opacity));
        });
        return new Picture(
                List.of(chart),
                1,
                "Histogram of " + histogram.x().label() + "\n"
                        + String.join("\n", histogram.counts().keySet()));
    }

    /** From the first bin that is not empty to the last. */
    private static XYSeries outline(XYChart chart, String name, Histogram histogram, int[] counts, double floor) {
        IntSummaryStatistics filled =
                IntStream.range(0, counts.length).filter(bin -> counts[bin] > 0).summaryStatistics();
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int edge = filled.getMin(); edge <= filled.getMax() + 1; edge++) {
            double left = edge == 0 ? floor : Math.max(floor, counts[edge - 1]);
            double right = edge == counts.length ? floor : Math.max(floor, counts[edge]);
            // Alone, each bar gets its own sides; in an overlay they would hide the others.
            for (double corner : histogram.counts().size() == 1 ? List.of(left, floor, right) : List.of(left, right)) {
                x.add(histogram.edges()[edge]);
                y.add(corner);
            }
        }
        return chart.addSeries(name, x, y);
    }
}
