package promises;

import dev.powerconf.Converter;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.annotation.Unit;
import dev.powerconf.export.Exporter;
import dev.powerconf.export.Format;
import dev.powerconf.export.UnitSystem;
import dev.powerconf.run.Experiment;
import dev.powerconf.run.Report;
import dev.powerconf.run.Results;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Uses what release 1.1.0 added and no more, and prints what it gets. Standard error says how much it has solved. */
public final class Study {
    record Grade(String name) {}

    static final class GradeText implements Converter<String, Grade> {
        @Override
        public Grade read(String name) {
            return new Grade(name);
        }

        @Override
        public String write(Grade grade) {
            return grade.name();
        }
    }

    @ConfigNode("/beam")
    record Beam(
            @Unit("m") double span,
            @Unit("N") double load,
            @Convert(GradeText.class) Grade grade,
            LocalDate cast,
            @Unit("m") Map<Integer, Double> supports) {}

    @ConfigNode
    record Bending(@Unit("N m") double moment, @Unit("m") List<Double> sags) {}

    private Study() {}

    private static Bending bend(Beam beam) {
        return new Bending(beam.load() * beam.span() / 4, List.of(0.0, beam.span() / 250));
    }

    public static void main(String[] arguments) {
        Sweep sweep = Powerconf.loader().forType(Beam.class).load(Path.of("beam.yml"));
        Results<Beam, Bending> results = Experiment.of(Beam.class, Bending.class, Study::bend)
                .in(Path.of("beams"))
                .run(sweep);
        System.err.println("solved " + results.computed() + ", reused " + results.reused());
        results.forEach(outcome -> System.out.println(
                outcome.instance().id() + " " + outcome.input() + " " + outcome.output().orElseThrow()));
        Report report = results.report();
        System.out.print(report.format(Report.Format.CSV));
        System.out.print(report.summary().format(Report.Format.TEXT));
        System.out.println(Arrays.toString(report.sensitivity("/moment").numbers("ST")));
        System.out.print(Powerconf.toYaml(sweep.get(0).as(Beam.class)));
        for (Format format : List.of(Format.NAMELIST, Format.JSON)) {
            System.out.println(Exporter.of(format).node("/beam").units(UnitSystem.of("mm,N,s")).render(sweep.get(0)));
        }
    }
}
