package dev.powerconf.example;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.units.Measure;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Simulates each instance of a file, and prints a table of the results. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("usage: Main CONFIG");
            System.exit(2);
        }
        try {
            System.out.print(table(Powerconf.bind(Study.class, Path.of(arguments[0]))));
        } catch (ConfigException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    static String table(List<Study> studies) {
        StringBuilder table = new StringBuilder("laser          exposure [J/cm^2]  peak [degC]  at depth [um]\n");
        for (Study study : studies) {
            HeatSolver.Result result = new HeatSolver(study).solve();
            Measure peak =
                    Measure.from(study.bodyTemperature()).to("degC").plus(Measure.of(result.peakRise(), "delta_degC"));
            Measure exposure = Measure.of(
                    study.laser().meanIrradiance(0, study.grid().end())
                            * study.grid().end(),
                    "J/m^2");
            String laser = study.laser() instanceof Laser.Pulse pulse
                    ? Measure.of(pulse.duration(), "s").to("ms").format("g~") + " pulse"
                    : "steady";
            table.append(String.format(
                    Locale.ROOT,
                    "%-14s %17.2f %12.1f %14.1f\n",
                    laser,
                    exposure.to("J/cm^2").magnitude(),
                    peak.magnitude(),
                    result.peakDepth() * 1e6));
        }
        return table.toString();
    }
}
