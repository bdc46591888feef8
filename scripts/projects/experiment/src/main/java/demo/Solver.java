package demo;

import dev.powerconf.Powerconf;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;
import dev.powerconf.run.Experiment;
import dev.powerconf.run.Plot;
import dev.powerconf.run.Results;
import java.nio.file.Path;

public class Solver {
    @ConfigNode(verify = "bar.yml")
    public record Bar(@Unit("W") double power, @Unit("K/W") double resistance) {}

    @ConfigNode
    public record Peak(@Unit("K") double rise) {}

    public static Peak solve(Bar bar) {
        return new Peak(bar.power() * bar.resistance());
    }

    public static void main(String[] args) {
        Results<Bar, Peak> results = Experiment.of(Bar.class, Peak.class, Solver::solve)
                .in(Path.of("runs"))
                .run(Powerconf.loader().set("/@design/samples", args[0]).load(Path.of("src/main/resources/bar.yml")));
        results.report().plot(Path.of("rise.png"), Plot.histogram());
        double[] means = results.report().summary().numbers("Mean");
        System.out.println(results.computed() + " computed, " + results.reused() + " reused, mean rise "
                + Math.round(means[means.length - 1]) + " K");
    }
}
