package dev.powerconf.cli;

import dev.powerconf.run.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a report or a search that shape its picture. */
final class PlotOptions {
    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description =
                    "Also draw a .png or .svg: columns against another, or the picture of --summary, --sensitivity, --convergence or a search.")
    @Nullable
    Path file;

    @Option(
            names = {"-x", "--x"},
            paramLabel = "TITLE",
            description = "The plot's horizontal column (default: the first).")
    @Nullable
    String x;

    @Option(
            names = {"-y", "--y"},
            paramLabel = "TITLE",
            description = "The plot's vertical column (default: the last). Repeatable.")
    List<String> ys = new ArrayList<>();

    @Option(
            names = {"-z", "--z"},
            paramLabel = "TITLE",
            description = "Draw a map of this column over -x and -y.")
    @Nullable
    String z;

    @Option(names = "--band", description = "Draw series as their median and their 5 to 95 %% band.")
    boolean band;

    @Option(
            names = "--points",
            paramLabel = "X,Y",
            description = "Add two series that all instances share, as points. Repeatable.")
    List<String> points = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "Put this above the plot.")
    String title = "";

    @Option(names = "--log-x", description = "Make the horizontal scale logarithmic.")
    boolean logX;

    @Option(names = "--log-y", description = "Make the vertical scale logarithmic.")
    boolean logY;

    boolean isShaped() {
        return x != null || isShapedBeyondX();
    }

    boolean isShapedBeyondX() {
        return !ys.isEmpty() || z != null || band || !points.isEmpty() || !title.isEmpty() || logX || logY;
    }

    void requirePairs(LoaderOptions options) {
        if (!points.stream().allMatch(pair -> pair.contains(","))) {
            throw options.wrongCall(
                    "--points takes two titles with a comma between them, as in --points Time,Measured");
        }
    }

    Plot curves() {
        Plot plot = Plot.of(x, ys.isEmpty() ? null : ys.get(0));
        for (String y : ys) {
            plot = plot.y(y);
        }
        return plot;
    }

    Plot applyTo(Plot plain) {
        Plot plot = plain.title(title).band(band).logX(logX).logY(logY);
        for (String pair : points) {
            int comma = pair.indexOf(',');
            plot = plot.points(
                    pair.substring(0, comma).strip(), pair.substring(comma + 1).strip());
        }
        return z == null ? plot : plot.z(z);
    }
}
