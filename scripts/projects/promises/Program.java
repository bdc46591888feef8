package promises;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import dev.powerconf.export.Explanation;
import dev.powerconf.export.Exporter;
import dev.powerconf.export.Format;
import dev.powerconf.export.Output;
import dev.powerconf.export.Progress;
import dev.powerconf.run.Report;
import dev.powerconf.units.Measure;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.quantity.Power;

/** Uses the API of release 1.0.0 and no more, and prints what it gets. */
public final class Program {
    enum Finish {
        SMOOTH,
        VERY_ROUGH
    }

    @ConfigNode
    sealed interface End {
        @ConfigNode
        record Fixed(@Key({"depth", "d"}) @Unit("um") double depth) implements End {}

        @ConfigNode
        record Free() implements End {}
    }

    @ConfigNode(value = "/rod", verify = "rod.yml", units = "cell = 20 um")
    record Rod(
            @Unit("m") double length,
            @Unit("K") double heat,
            @Bounds(min = "2") int cells,
            @Default("1 year") @Unit("day") double life,
            End end,
            @Unit("m") Map<String, List<Double>> probes,
            Duration duration,
            Quantity<Power> power,
            Optional<Finish> finish,
            ConfigTree notes) {}

    /** Functions with names that later releases build in. The user's own must go on winning. */
    public static final class Helpers {
        private Helpers() {}

        public static int interp(int n) {
            return 2 * n;
        }

        public static String sample(String name) {
            return name + "!";
        }
    }

    private static final class Silence implements Progress {
        @Override
        public void update(long done, long total) {}
    }

    private Program() {}

    public static void main(String[] arguments) {
        Path file = Path.of("rod.yml");
        Powerconf.bind(Rod.class, file).forEach(System.out::println);
        System.out.println(Powerconf.bind(new Program_Rod_Binder(), file).size());

        Loader loader = Powerconf.loader().unitsOf(Rod.class).functions(Helpers.class);
        Sweep sweep = loader.set("/rod/cells", "$(interp(4))").load(file);
        for (Instance instance : sweep.shard(1, 2)) {
            System.out.println(instance + " " + instance.id() + " " + instance.as(Rod.class).cells());
        }
        System.out.println(loader.evaluate("sample('a')"));
        System.out.println(Explanation.of(loader.load(file).get(0).tree().at("/rod/cells")).toText());
        // Not namelists: their arrays have since gained bounds, which gfortran needs.
        for (String format : List.of("bash", "c", "cpp", "fortran", "json", "rust", "toml", "yaml")) {
            System.out.println(Exporter.of(Format.named(format)).node("/rod").render(sweep.get(0)));
        }
        System.out.println(Output.to(Path.of("out")).onProgress(new Silence()).write(sweep, Exporter.of(Format.JSON)));
        for (Report.Format format : Report.Format.values()) {
            System.out.println(Report.of(sweep).format(format));
        }
        System.out.println(Measure.parse("4.18 J/g/K").to("J/kg/K").times(Measure.parse("1 lb")).format(".6g~P"));
        try {
            loader.set("/rod/heat", "3 s").bind(Rod.class, file);
        } catch (ConfigException refused) {
            refused.problems().forEach(problem -> System.out.println(problem.location() + " " + problem.path()));
        }
    }
}
