package dev.powerconf.benchmarks;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** The programs that are timed as whole processes. */
final class Programs {
    private Programs() {}

    @ConfigNode("/grid")
    record Grid(@Unit("m") double res, Workload.Range x, Workload.Range y) {
        /** Prints without string concatenation, whose set-up would be timed too. */
        void print() {
            for (double number : new double[] {res, x.min(), x.max(), x.n(), y.min(), y.max(), y.n()}) {
                System.out.println(Double.doubleToLongBits(number));
            }
        }
    }

    /** Does nothing. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    /** Binds a small file with units and expressions. */
    public static final class WithPowerconf {
        private WithPowerconf() {}

        public static void main(String[] arguments) {
            Powerconf.bindOne(Grid.class, Path.of(arguments[0])).print();
        }
    }

    /** Binds the same record from plain numbers. */
    public static final class WithJackson {
        private WithJackson() {}

        public static void main(String[] arguments) throws IOException {
            new YAMLMapper().readValue(new File(arguments[0]), Grid.class).print();
        }
    }

    /** Streams the workload ten times over, as one sweep, and prints how many records it saw. */
    public static final class TenMillion {
        private TenMillion() {}

        public static void main(String[] arguments) {
            // The added axis only repeats records, which is rightly a warning.
            Sweep sweep = Powerconf.loader()
                    .onWarning(expected -> {})
                    .set("+/laser/repeat", "{'@batch': '$(range(10))'}")
                    .loadResource(Workload.class, "/laser.yml");
            System.out.println(sweep.stream(Workload.class)
                    .filter(record -> record.dose().photons() > 0)
                    .count());
        }
    }
}
