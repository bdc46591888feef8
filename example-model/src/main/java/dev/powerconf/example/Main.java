package dev.powerconf.example;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.run.Experiment;
import dev.powerconf.run.Outcome;
import dev.powerconf.run.Plot;
import dev.powerconf.run.Report;
import dev.powerconf.run.Results;
import dev.powerconf.units.Measure;
import java.nio.file.Path;
import java.util.Locale;

/** Simulates each instance of a file. It prints the peaks, or, given a picture to draw, what decides them. */
public final class Main {
    static final Experiment<Study, Peak> HEAT = Experiment.of(Study.class, Peak.class, HeatSolver::peak)
            .named("heat")
            .jobs(Runtime.getRuntime().availableProcessors());

    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length < 1 || arguments.length > 2) {
            System.err.println("usage: Main CONFIG [PICTURE]");
            System.exit(2);
        }
        try {
            Sweep sweep = Powerconf.loader().forType(Study.class).load(Path.of(arguments[0]));
            System.out.print(
                    arguments.length == 1
                            ? table(HEAT.run(sweep))
                            : causes(HEAT.in(Path.of("")).run(sweep), Path.of(arguments[1])));
        } catch (ConfigException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    /** The share of each sampled value in the variance of the peak temperature. */
    static String causes(Results<Study, Peak> results, Path picture) {
        Report shares = results.report().sensitivity("/temperature");
        shares.plot(picture, Plot.sensitivity("/temperature"));
        return shares.format(Report.Format.TEXT);
    }

    static String table(Results<Study, Peak> results) {
        StringBuilder table = new StringBuilder("laser          exposure [J/cm^2]  peak [degC]  at depth [um]\n");
        for (Outcome<Study, Peak> each : results) {
            table.append(each.output().map(peak -> row(each.input(), peak)).orElseGet(each::toString))
                    .append('\n');
        }
        return table.toString();
    }

    private static String row(Study study, Peak peak) {
        double end = study.grid().end();
        Measure exposure = Measure.of(study.laser().meanIrradiance(0, end) * end, "J/m^2");
        String laser = study.laser() instanceof Laser.Pulse pulse
                ? Measure.of(pulse.duration(), "s").to("ms").format("g~") + " pulse"
                : "steady";
        return String.format(
                Locale.ROOT,
                "%-14s %17.2f %12.1f %14.1f",
                laser,
                exposure.to("J/cm^2").magnitude(),
                peak.temperature(),
                peak.depth());
    }
}
