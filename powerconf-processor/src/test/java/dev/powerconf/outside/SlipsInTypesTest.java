package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Converter;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings of slips follow subtypes, converters and designs as binding does. */
class SlipsInTypesTest {
    private final Configs files;
    private final List<Problem> warnings = new ArrayList<>();

    SlipsInTypesTest(@TempDir Path folder) {
        files = new Configs(folder);
    }

    enum Gas {
        NO,
        CO,
        @Key("10um")
        DUST
    }

    @ConfigNode
    sealed interface Method {
        @ConfigNode
        record Euler(@Default("1") double cfl) implements Method {}

        @ConfigNode
        record Implicit(@Default("3") int sweeps) implements Method {}

        @ConfigNode
        @Key("5ms")
        record Timed(@Key("/clock/tick") @Unit("s") double tick) implements Method {}
    }

    @ConfigNode
    record Span(@Default("0") int from, @Default("9") int until) {}

    static final class Lengths implements Converter<Span, AtomicInteger> {
        @Override
        public AtomicInteger read(Span span) {
            return new AtomicInteger(span.until() - span.from());
        }

        @Override
        public Span write(AtomicInteger length) {
            return new Span(0, length.get());
        }
    }

    static final class Words implements Converter<String, StringBuilder> {
        @Override
        public StringBuilder read(String text) {
            return new StringBuilder(text);
        }

        @Override
        public String write(StringBuilder text) {
            return text.toString();
        }
    }

    public static final class Helpers {
        private Helpers() {}

        public static int twice(int n) {
            return 2 * n;
        }
    }

    @ConfigNode(units = "cell = 20 um", functions = Helpers.class)
    record Model(
            Optional<Method> method,
            @Convert(Lengths.class) Optional<AtomicInteger> span,
            @Convert(Words.class) @Default("[]") List<StringBuilder> words,
            @Default("[]") List<LocalDate> days,
            Optional<Instant> start,
            Optional<UUID> id,
            Optional<URI> source,
            @Default("{}") @Unit("um") Map<Gas, Double> sizes,
            @Default("{}") Map<Integer, Gas> byNumber) {}

    @ConfigNode(strict = true)
    record Exact(double x) {}

    private <T> List<T> bind(Class<T> type, String yaml) {
        return Powerconf.loader()
                .onWarning(warnings::add)
                .bind(type, files.write("config.yml", yaml.replace('~', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: {type: {'@batch': [euler, implicit]}}",
                "method: {Type: euler}~---~method: {Type: implicit}",
                "method: {type: {'@batch': [euler, implicit]}, sweeps: {'@batch': [1, 2]}}",
                "method: {type: \"$('impl' + 'icit')\", sweeps: {'@batch': [1, 2]}}",
                "method: {'@batch': [euler, {type: implicit, sweeps: {'@batch': [1, 2]}}]}",
                "method: 5ms~clock: {tick: 5ms}",
                "method: {type: 5ms}~clock: {tick: {'@batch': [1 s, 2 s]}}",
                "'@design': {samples: 2}~method: {type: \"$(sample.choice(['euler', 'implicit']))\"}",
                "span: {until: {'@batch': [1, 2]}}~words: [10um, NO, 5/3]",
                "days: [2024-01-31]~start: 2024-01-31 14:30:00Z~source: 1/2~id: 12345678-1234-1234-1234-1234567890e1",
                "sizes: {NO: 10um, 10um: {'@batch': [1 cell, 2 cell]}}~byNumber: {1: NO, 2: CO, 3: 10um}",
                "sizes: {CO: 1 um}~---~sizes: {NO: 2 um}",
                "byNumber: {100: CO}~---~byNumber: {101: NO}",
                "powerconf-report: {columns: {'@batch': [1, 2]}}"
            })
    void whatIsReadRightlyDrawsNoWarning(String yaml) {
        assertThat(bind(Model.class, yaml)).isNotEmpty();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            method: {type: euler, sweeps: {'@batch': [1, 2]}} => Euler does not read 'sweeps'
            method: {type: euler, clf: 2} => write 'cfl'
            method: euler~clock: {tick: 5ms} => 5 ms
            until: 3 => 'span/until' keeps its default
            a: 30 deg~b: $(${a} + 90) => 90 deg
            '@design': {samples: 2}~span: {step: '$(sample.integer(1, 2))'} => sampling it changes no record
            """)
    void whatTheChosenTypeLeavesDrawsOne(String yaml, String words) {
        bind(Model.class, yaml);
        assertThat(warnings).singleElement().asString().contains(words);
    }

    @Test
    void aDefaultOfAnotherSubtypeIsNotMissed() {
        bind(Model.class, "method: {type: implicit, clf: 2}");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aStrictRecordAllowsADesignAndWhatThatUses() {
        assertThat(bind(Exact.class, "'@design': {samples: '${/n}'}~n: 4~top: 2~x: $(sample.uniform(0, ${top}))"))
                .hasSize(4);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSavedRecordNeitherSamplesNorWarns() {
        Model drawn = bind(Model.class, """
                '@design': {samples: 1}
                method: {type: euler, cfl: '$(sample.uniform(0, 1))'}
                words: ['$$(sample.uniform(0, 1))', 10um]
                sizes: {NO: 1 um}
                start: 2024-01-31T14:30:00Z
                """).get(0);
        assertThat(bind(Model.class, Powerconf.toYaml(drawn))).singleElement().hasToString(drawn.toString());
        assertThat(warnings).isEmpty();
    }
}
