package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Converter;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignTypesTest {
    /** Mutable, and without equals, as many foreign types are. */
    static final class Point {
        final double[] xy;

        Point(double[] xy) {
            this.xy = xy;
        }
    }

    static final class Points implements Converter<double[], Point> {
        @Override
        public Point read(double[] xy) {
            if (xy.length == 0) {
                return null;
            }
            if (xy.length == 1) {
                throw new IllegalStateException("too short");
            }
            if (xy.length > 2) {
                throw new IllegalArgumentException("a point has two coordinates");
            }
            return new Point(xy);
        }

        @Override
        public double[] write(Point point) {
            return point.xy;
        }
    }

    @ConfigNode
    record Track(
            @Key({"start", "from"}) @Unit("m") @Bounds(min = "0") @Default("[1 cm, 2 cm]") @Convert(Points.class)
            Point start,

            @Unit("mm") @Default("{}") @Convert(Points.class)
            Map<String, List<Optional<Point[]>>> more) {}

    enum Gas {
        NO,
        CARBON_DIOXIDE
    }

    @ConfigNode
    sealed interface Method {
        @ConfigNode
        record Euler() implements Method {}

        @ConfigNode
        record Adaptive(
                @Default("1e-6") double tolerance,
                @Key("../n") @Default("1") int n) implements Method {}

        @ConfigNode
        record Rk(int order) implements Method {}
    }

    @ConfigNode
    record Survey(
            Optional<LocalDate> day,
            Optional<LocalDateTime> local,
            Optional<OffsetDateTime> offset,
            Optional<Instant> instant,
            Optional<URI> uri,
            Optional<UUID> id,
            @Default("{}") Map<Gas, Integer> gases,
            @Default("{}") @Unit("W") Map<Integer, Double> lines,
            @Default("{}") Map<Long, String> seeds,
            @Default("euler") Method method,
            @Default("[0, 0]") @Convert(Points.class) Point point) {}

    @TempDir
    Path folder;

    private Configs files() {
        return new Configs(folder);
    }

    private static List<?> schemaErrors(String yaml) throws IOException {
        return SchemaTest.errors(Survey.class, yaml);
    }

    @Test
    void unitsAndDefaultsApplyBeforeTheConverterAtAnyDepth() {
        Track track = files().one(Track.class, "more: {a: [null, [[1 cm, 1 m]]]}");
        assertThat(track.start().xy).containsExactly(0.01, 0.02);
        assertThat(track.more().get("a").get(0)).isEmpty();
        assertThat(track.more().get("a").get(1).orElseThrow()[0].xy).containsExactly(10, 1000);
    }

    @Test
    void twoKeysMayGiveOneConvertedValue() {
        assertThat(files().one(Track.class, "start: '[1, 2] m'\nfrom: '[100, 200] cm'")
                        .start()
                        .xy)
                .containsExactly(1, 2);
        assertThat(files().problem(Track.class, "start: '[1, 2] m'\nfrom: '[1, 3] m'"))
                .contains("but differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [1 m, 2 m, 3 m] | 2 /start: a point has two coordinates
        [1 m]           | 2 /start: Points.read failed: java.lang.IllegalStateException: too short
        []              | 2 /start: Points.read returned null
        [1 m, -2 m]     | 2 /start/1: must be at least 0
        [1 m, 2 s]      | 2 /start/1: expected a length (m)
        """)
    void aBadValueIsAProblemAtItsNode(String value, String problem) {
        assertThat(files().problem(Track.class, "a: 1\nstart: " + value)).startsWith(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "start: [1 m, 2 m]\n"})
    void instancesNeverShareAConvertedValue(String start) {
        List<Track> tracks = files().all(Track.class, start + "n: {'@batch': [1, 2, 3]}\nmore: {a: [[[1 m, 1 m]]]}");
        assertThat(tracks.stream().map(Track::start).distinct()).hasSize(3);
        assertThat(tracks.stream()
                        .map(track -> track.more().get("a").get(0).orElseThrow()[0])
                        .distinct())
                .hasSize(3);
    }

    @Test
    void datesAddressesAndKeysBindAndFitTheSchema() throws IOException {
        String yaml = """
            day: 2024-02-29
            local: 2024-01-31 14:30
            offset: 2024-01-31T14:30:00.5+01:00
            instant: 2024-01-31T14:30:00-05:00
            uri: s3://bucket/a%20b
            id: 123E4567-e89b-12d3-a456-426614174000
            gases: {carbon dioxide: 2, 'NO': 1}
            lines: {1_064: 2 mW, -1: 1 W}
            seeds: {9000000000: a}
            method: Adaptive
            point: [1, 2]
            n: 7
            """;
        Survey survey = files().one(Survey.class, yaml);
        assertThat(survey.day()).contains(LocalDate.of(2024, 2, 29));
        assertThat(survey.local()).contains(LocalDateTime.of(2024, 1, 31, 14, 30));
        assertThat(survey.offset())
                .contains(OffsetDateTime.of(2024, 1, 31, 14, 30, 0, 500_000_000, ZoneOffset.ofHours(1)));
        assertThat(survey.instant()).contains(Instant.parse("2024-01-31T19:30:00Z"));
        assertThat(survey.uri().orElseThrow().getPath()).isEqualTo("/a b");
        assertThat(survey.id()).contains(new UUID(0x123e4567e89b12d3L, 0xa456426614174000L));
        assertThat(survey.gases()).containsExactly(Map.entry(Gas.CARBON_DIOXIDE, 2), Map.entry(Gas.NO, 1));
        assertThat(survey.lines()).containsExactly(Map.entry(1064, 0.002), Map.entry(-1, 1.0));
        assertThat(survey.seeds()).containsOnlyKeys(9_000_000_000L);
        assertThat(survey.method()).isEqualTo(new Method.Adaptive(1e-6, 7));
        assertThat(schemaErrors(yaml)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        day: 01/02/2024                  | true  | /day: expected a date, as in 2024-01-31, got '01/02/2024'
        day: 2023-02-29                  | false | not a leap year
        day: 2024-01-31T10:00            | true  | expected a date
        local: 2024-01-31T10:00Z         | true  | without a zone
        offset: 2024-01-31T10:00         | true  | no zone is guessed
        instant: 2024-01-31 10:00:00     | true  | no zone is guessed
        instant: 2016-12-31T23:59:60Z    | false | SecondOfMinute
        uri: a b                         | true  | Illegal character in path at character 2
        id: 1-2-3-4-5                    | true  | expected a UUID
        gases: {carbon_dioxid: 1}        | true  | /gases/carbon_dioxid: this key does not fit: expected one of NO, CARBON_DIOXIDE
        gases: {NO: 1, no: 2}            | false | it means the same as 'NO'
        lines: {1: 1 W, 01: 2 W}         | false | it means the same as '1'
        lines: {532 nm: 1 W}             | true  | expected a whole number, got '532 nm'
        lines: {1.5: 1 W}                | false | expected a whole number
        lines: {3000000000: 1 W}         | false | out of range for an int
        method: rk                       | true  | Rk needs the key 'order', so its name alone is not enough; write {type: rk, order: ...}
        method: eular                    | true  | did you mean Euler
        point: here                      | true  | expected a list
        """)
    void badInputGetsItsLineAndCause(String line, boolean schemaSeesIt, String cause) throws IOException {
        assertThat(files().problem(Survey.class, "a: 1\n" + line))
                .startsWith("2 ")
                .contains(cause);
        assertThat(schemaErrors(line).isEmpty()).isEqualTo(!schemaSeesIt);
    }

    @Test
    void namesAloneMayBeSwept() {
        assertThat(files().all(Survey.class, "method: {'@batch': [euler, adaptive, {type: rk, order: 4}]}"))
                .extracting(Survey::method)
                .containsExactly(new Method.Euler(), new Method.Adaptive(1e-6, 1), new Method.Rk(4));
    }

    @ConfigNode
    record Overloaded(@Unit("m") double x, int n) {
        Overloaded(Double km, Integer n) {
            this(km * 1000, n.intValue());
        }

        Overloaded(Object x, Object n) {
            this(-1.0, -1);
        }
    }

    @Test
    void theCanonicalConstructorIsCalled() {
        assertThat(files().one(Overloaded.class, "x: 3 m\nn: 1").x()).isEqualTo(3);
    }
}
