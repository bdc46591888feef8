package dev.powerconf.run.internal.report;

import dev.powerconf.internal.problems.Fault;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;
import org.w3c.dom.Element;

/** Draws curves with XChart. */
public final class Chart {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final int PLOT_WIDTH = 680;
    private static final int HEIGHT = 480;
    private static final int PIXELS_PER_POINT = 2;
    private static final int MOST_LINES = 60;

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

    private Chart() {}

    public static byte[] draw(Curves curves, boolean svg) {
        if (curves.lines().size() > MOST_LINES) {
            throw new Fault("the plot would have " + curves.lines().size() + " lines, and at most " + MOST_LINES
                            + " fit; fix an axis with --set")
                    .toException();
        }
        try {
            XYChart chart = chart(curves);
            return svg ? svg(chart, curves) : png(chart);
        } catch (IOException | ParserConfigurationException | LinkageError | InternalError | java.awt.AWTError e) {
            throw new Fault("cannot draw the plot: " + e.getMessage()
                            + "; Java needs fontconfig and a font, such as DejaVu")
                    .toException();
        }
    }

    private static XYChart chart(Curves curves) {
        int longestLabel =
                curves.lines().keySet().stream().mapToInt(String::length).max().orElse(0);
        XYChart chart = new XYChart(
                PLOT_WIDTH + 7 * longestLabel,
                Math.max(HEIGHT, 24 * curves.lines().size()));
        chart.setXAxisTitle(curves.x().label());
        chart.setYAxisTitle(curves.y().label());
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE);
        style.setLegendBorderColor(Color.WHITE);
        style.setPlotGridLinesColor(new Color(0xDDDDDD));
        style.setSeriesColors(COLOURS.stream().map(Color::new).toArray(Color[]::new));
        style.setLegendVisible(longestLabel > 0);
        style.setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        style.setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        style.setLocale(Locale.ROOT);
        style.setXAxisLogarithmic(curves.x().logarithmic());
        style.setYAxisLogarithmic(curves.y().logarithmic());
        widen(curves.x(), style::setXAxisMin, style::setXAxisMax);
        widen(curves.y(), style::setYAxisMin, style::setYAxisMax);
        curves.lines()
                .forEach((label, rows) -> chart.addSeries(
                        label.isEmpty() ? " " : label, values(curves.x(), rows), values(curves.y(), rows)));
        return chart;
    }

    /** A log scale is labelled at the powers of ten, and cannot be read unless it reaches two of them. */
    private static void widen(Curves.Axis axis, Consumer<Double> min, Consumer<Double> max) {
        if (!axis.logarithmic()) {
            return;
        }
        DoubleSummaryStatistics powers = axis.values().stream()
                .filter(Double::isFinite)
                .mapToDouble(Math::log10)
                .summaryStatistics();
        if (Math.floor(powers.getMax()) <= Math.ceil(powers.getMin())) {
            double lowest = Math.floor(powers.getMin());
            min.accept(Math.pow(10, lowest));
            max.accept(Math.pow(10, Math.max(lowest + 1, Math.ceil(powers.getMax()))));
        }
    }

    private static double[] values(Curves.Axis axis, List<Integer> rows) {
        return rows.stream().mapToDouble(axis.values()::get).toArray();
    }

    private static byte[] png(XYChart chart) throws IOException {
        BufferedImage image = new BufferedImage(
                chart.getWidth() * PIXELS_PER_POINT, chart.getHeight() * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        chart.paint(canvas, chart.getWidth(), chart.getHeight());
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private static byte[] svg(XYChart chart, Curves curves) throws IOException, ParserConfigurationException {
        SVGGraphics2D canvas = new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .getDOMImplementation()
                .createDocument(SVG, "svg", null));
        canvas.setSVGCanvasSize(new Dimension(chart.getWidth(), chart.getHeight()));
        chart.paint(canvas, chart.getWidth(), chart.getHeight());
        // XChart draws letters as outlines, which neither a search nor a screen reader can read.
        Element title = canvas.getDOMFactory().createElementNS(SVG, "title");
        title.setTextContent((curves.y().label() + " against " + curves.x().label() + "\n"
                        + String.join("\n", curves.lines().keySet()))
                .strip()
                .replaceAll("[\\p{Cntrl}&&[^\\n]]", " "));
        Element root = canvas.getRoot();
        root.insertBefore(title, root.getFirstChild());
        StringWriter text = new StringWriter();
        canvas.stream(root, text, true, false);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
