package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Converter;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.units.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an experiment's key follows besides classes, and what it warns of. */
@Timeout(120)
class ExperimentKeyTest {
    @ConfigNode
    record Value(double y) {}

    @ConfigNode
    record Span(Measure length) {}

    @ConfigNode
    record Loose(ConfigTree material) {}

    record Tolerance(double value) {}

    /** It has no equals. */
    static final class Gain {
        double value;
    }

    public static final class Rounding implements Converter<String, Tolerance> {
        @Override
        public Tolerance read(String text) {
            return new Tolerance(Double.parseDouble(text));
        }

        @Override
        public String write(Tolerance tolerance) {
            return String.format(Locale.ROOT, "%f", tolerance.value());
        }
    }

    public static final class Forgetting implements Converter<Double, Gain> {
        @Override
        public Gain read(Double value) {
            Gain gain = new Gain();
            gain.value = value;
            return gain;
        }

        @Override
        public Double write(Gain gain) {
            return 0.0;
        }
    }

    public static final class Flagless implements Converter<String, Pattern> {
        @Override
        public Pattern read(String text) {
            return Pattern.compile(text.substring(1), text.startsWith("i") ? Pattern.CASE_INSENSITIVE : 0);
        }

        @Override
        public String write(Pattern pattern) {
            return "-" + pattern.pattern();
        }
    }

    @ConfigNode
    record Lossy(
            @Convert(Rounding.class) Tolerance tolerance,
            @Convert(Forgetting.class) Gain gain,
            @Convert(Flagless.class) Pattern name) {}

    Folder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new Folder(root);
    }

    private static List<Double> values(Results<?, Value> results) {
        return results.outputs().stream().map(Value::y).toList();
    }

    private Lossy lossy(String tolerance, String gain) {
        return folder.load("{tolerance: " + tolerance + ", gain: " + gain + ", name: -a}")
                .get(0)
                .as(Lossy.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConverterThatLosesInformationMakesNoTwoInputsOne(boolean stored) {
        Experiment<Lossy, Value> experiment = Experiment.of(
                Lossy.class,
                Value.class,
                in -> new Value(in.tolerance().value() * 1e8
                        + in.gain().value
                        + 100 * in.name().flags()));
        Sweep sweep = folder.load(
                "tolerance: {'@batch': [1e-8, 2e-8]}\ngain: {'@batch': [10, 20]}\nname: {'@batch': [-a, ia]}");
        assertThat(values((stored ? experiment.in(folder.root()) : experiment).run(sweep)))
                .containsExactly(11.0, 211.0, 21.0, 221.0, 12.0, 212.0, 22.0, 222.0);
    }

    @ParameterizedTest
    @CsvSource({"1e-7, 0, Rounding", "0.5, 3, Forgetting"})
    void itChangesNoOutputAndNoSavedRecord(String tolerance, String gain, String converter) {
        Lossy record = lossy(tolerance, gain);
        assertThatThrownBy(() -> Powerconf.toYaml(record)).hasMessageContainingAll(converter, "loses information");
        Experiment<Value, Lossy> returning = Experiment.of(Value.class, Lossy.class, in -> record);
        assertThatThrownBy(returning.run(folder.load("y: 1"))::report)
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("loses");
        assertThat(returning
                        .in(folder.root())
                        .run(folder.load("y: 1"))
                        .failures()
                        .get(0)
                        .failure()
                        .orElseThrow())
                .contains("loses");
    }

    @Test
    void itMayChangeTheLastDigits() {
        assertThat(Powerconf.toYaml(lossy("0.5000000000000001", "0"))).contains("0.500000");
    }

    private static Value cells(Span span) {
        return new Value(span.length().to("cell").magnitude());
    }

    @Test
    void aUnitThatTheSolverCanSeeCounts() {
        Experiment<Span, Value> counting =
                Experiment.of(Span.class, Value.class, ExperimentKeyTest::cells).in(folder.root());
        Experiment<Value, Value> blind = Experiment.of(Value.class, Value.class, in -> in)
                .in(folder.root())
                .named("blind");
        for (int size : new int[] {20, 30}) {
            Sweep sweep = folder.load("'@units': {cell: " + size + " um}\nlength: 60 um\ny: 1");
            assertThat(values(counting.run(sweep))).containsExactly(60.0 / size);
            assertThat(blind.run(sweep).computed()).isEqualTo(size == 20 ? 1 : 0);
        }
        assertThat(folder.messages()).singleElement().asString().contains("the unit cell");
    }

    @Test
    void documentsThatDefineOneUnitInTwoWaysShareNoResult() {
        Sweep sweep = folder.load("length: 60 um\n---\n'@units': {cell: 20 um}\n---\n'@units': {cell: 30 um}\n");
        assertThat(values(Experiment.of(Span.class, Value.class, ExperimentKeyTest::cells)
                        .run(sweep)))
                .containsExactly(3.0, 2.0);
    }

    /** Its names are part of the keys in {@code results-1.1}. */
    static final class Weights {
        final List<Double> weights = new ArrayList<>(List.of(2.0));
        final Map<String, Double> offsets = new ConcurrentHashMap<>(Map.of("a", 0.0));

        Value solve(Value in) {
            return new Value(in.y() * weights.get(0) + offsets.get("a"));
        }
    }

    private Experiment<Value, Value> weighted(Weights model) {
        return Experiment.of(Value.class, Value.class, model::solve)
                .in(folder.root())
                .version("1");
    }

    @Test
    void collectionsAndMapsThatTheSolverHoldsCountByTheirContent() {
        Weights model = new Weights();
        Experiment<Value, Value> experiment = weighted(model);
        assertThat(values(experiment.run(folder.load("y: 1")))).containsExactly(2.0);
        assertThat(experiment.run(folder.load("y: 1")).reused()).isOne();
        assertThat(folder.warnings()).isEmpty();
        model.weights.set(0, 3.0);
        assertThat(values(experiment.run(folder.load("y: 1")))).containsExactly(3.0);
        model.offsets.put("a", 10.0);
        assertThat(values(experiment.run(folder.load("y: 1")))).containsExactly(13.0);
    }

    @Test
    void aStoreOfAnEarlierReleaseIsReusedWithANoteAndThenGoesStale() throws IOException {
        // 1.1.0 wrote it for this solver, whose collections it left out of the key.
        folder = new Folder(Path.of("src/test/resources/results-1.1")).copyTo(folder.root());
        Weights model = new Weights();
        for (int round = 0; round < 2; round++) {
            Results<Value, Value> results = weighted(model).run(folder.load("y: 1"));
            assertThat(results.reused()).isOne();
            assertThat(folder.messages()).singleElement().asString().contains("could not be checked");
        }
        model.weights.set(0, 3.0);
        assertThat(values(weighted(model).run(folder.load("y: 1")))).containsExactly(3.0);
    }

    @Test
    void aFileBelowATreeIsWarnedOfUnlessItIsADependency() {
        Path data = folder.write("k.txt", "20");
        Experiment<Loose, Value> experiment =
                Experiment.of(Loose.class, Value.class, in -> new Value(1)).in(folder.root());
        Sweep sweep = folder.load("material: {name: steel, file: k.txt}");
        for (int round = 0; round < 2; round++) {
            experiment.named("declared").dependsOn(data).run(sweep);
            experiment.run(sweep);
            assertThat(folder.messages()).hasSize(round).allMatch(message -> message.contains("k.txt"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResultIsStoredOnlyIfItsDataStayedTheSame(boolean isUndoneAtOnce) {
        Path data = folder.write("k.txt", "1");
        AtomicBoolean edits = new AtomicBoolean(true);
        Experiment<Value, Value> experiment = Experiment.of(Value.class, Value.class, (Value in) -> {
                    boolean editing = in.y() == 2 && edits.get();
                    if (editing) {
                        Files.writeString(data, "100");
                    }
                    Value result = new Value(in.y() * Double.parseDouble(Files.readString(data)));
                    if (editing && isUndoneAtOnce) {
                        Files.writeString(data, "1");
                    }
                    return result;
                })
                .dependsOn(data)
                .in(folder.root());
        Sweep sweep = folder.load("y: {'@batch': [1, 2, 3]}");
        experiment.run(sweep);
        assertThat(folder.messages()).singleElement().asString().contains("k.txt changed while the solver ran");
        edits.set(false);
        folder.write("k.txt", "1");
        Results<Value, Value> again = experiment.run(sweep);
        assertThat(values(again)).containsExactly(1.0, 2.0, 3.0);
        assertThat(again.computed()).isEqualTo(isUndoneAtOnce ? 1 : 2);
    }
}
