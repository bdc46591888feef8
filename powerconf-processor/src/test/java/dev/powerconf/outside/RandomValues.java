package dev.powerconf.outside;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded values that lean towards the awkward. */
abstract class RandomValues {
    private static final long SEED = 20261222;
    private static final List<String> PIECES = List.of(
            "$(",
            "${",
            "$$(",
            "$",
            ")",
            "}",
            "@batch",
            "@include",
            "@bach",
            "<<",
            "3 m",
            "1e999 m",
            "[1, 2] cm",
            "2 cell",
            "017",
            "1.10",
            "NO",
            "null",
            "~",
            ".nan",
            "inf",
            " ",
            ": ",
            " #",
            "'",
            "\"",
            "\\",
            "\n",
            "\r",
            "\t",
            "\0",
            "\u0085",
            "\u00a0",
            "\u2028",
            "\ufeff",
            "µ",
            "😀",
            "-",
            "---",
            "*a",
            "&a",
            "!",
            "|",
            "/",
            "..",
            "a",
            "y",
            "“1”",
            "\u2212");

    final Random random = new Random(SEED);

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    String word(String options) {
        return pick(List.of(options.split(",", -1)));
    }

    <T> List<T> some(Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(4)).toList();
    }

    <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        some(key).forEach(each -> map.put(each, value.get()));
        return map;
    }

    <T> Optional<T> maybe(Supplier<T> value) {
        return random.nextBoolean() ? Optional.of(value.get()) : Optional.empty();
    }

    double real() {
        return switch (random.nextInt(4)) {
            case 0 ->
                pick(List.of(
                        0.0,
                        -0.0,
                        Double.NaN,
                        Double.MIN_VALUE,
                        Double.MAX_VALUE,
                        Double.POSITIVE_INFINITY,
                        Double.NEGATIVE_INFINITY,
                        1e22,
                        2e-3));
            case 1 -> random.nextGaussian();
            default -> Double.longBitsToDouble(random.nextLong());
        };
    }

    float single() {
        return random.nextBoolean() ? (float) real() : Float.intBitsToFloat(random.nextInt());
    }

    long whole() {
        return random.nextInt(4) == 0
                ? pick(List.of(0L, Long.MIN_VALUE, Long.MAX_VALUE))
                : random.nextLong() >> random.nextInt(64);
    }

    String text() {
        return String.join("", some(() -> pick(PIECES)));
    }

    Duration duration() {
        return Duration.ofSeconds(whole() / 2, random.nextInt(1_000_000_000));
    }

    LocalDateTime moment() {
        return random.nextInt(9) == 0
                ? pick(List.of(LocalDateTime.MIN, LocalDateTime.MAX))
                : LocalDateTime.ofEpochSecond(
                        random.nextInt() * 200L, random.nextInt(2) * random.nextInt(1_000_000_000), ZoneOffset.UTC);
    }
}
