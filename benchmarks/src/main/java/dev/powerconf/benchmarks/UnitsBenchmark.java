package dev.powerconf.benchmarks;

import dev.powerconf.units.Measure;
import javax.measure.MetricPrefix;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import tech.units.indriya.quantity.Quantities;
import tech.units.indriya.unit.Units;

/** {@code Measure} beside Indriya, on a text that both read rightly and on {@code (a - b)/c}. */
@State(Scope.Benchmark)
public class UnitsBenchmark {
    String text = "2.5 km/s";
    Measure a = Measure.parse("1.5 cm");
    Measure b = Measure.parse("2 mm");
    Measure c = Measure.parse("10 um");
    Quantity<Length> theirA = Quantities.getQuantity(1.5, MetricPrefix.CENTI(Units.METRE));
    Quantity<Length> theirB = Quantities.getQuantity(2, MetricPrefix.MILLI(Units.METRE));
    Quantity<Length> theirC = Quantities.getQuantity(10, MetricPrefix.MICRO(Units.METRE));

    @Benchmark
    public Measure parse() {
        return Measure.parse(text);
    }

    @Benchmark
    public Quantity<?> parseWithIndriya() {
        return Quantities.getQuantity(text);
    }

    @Benchmark
    public Measure arithmetic() {
        return a.minus(b).dividedBy(c);
    }

    @Benchmark
    public Quantity<?> arithmeticWithIndriya() {
        return theirA.subtract(theirB).divide(theirC);
    }

    void requireAgreement() {
        if (!Measure.from(parseWithIndriya()).equals(parse())
                || !Measure.from(arithmeticWithIndriya()).equals(arithmetic())) {
            throw new IllegalStateException("Indriya gave " + parseWithIndriya() + " and " + arithmeticWithIndriya()
                    + ", but Measure " + parse() + " and " + arithmetic());
        }
    }
}
