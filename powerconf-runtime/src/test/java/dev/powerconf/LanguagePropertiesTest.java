package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LanguagePropertiesTest {
    /** Meters, from the standards and not from the catalogue. */
    private static final Map<String, String> LENGTHS = new TreeMap<>(Map.of(
            "nm",
            "1e-9",
            "um",
            "1e-6",
            "mm",
            "0.001",
            "cm",
            "0.01",
            "km",
            "1000",
            "angstrom",
            "1e-10",
            "inch",
            "0.0254",
            "ft",
            "0.3048",
            "mile",
            "1609.344",
            "au",
            "149597870700"));

    private static ConfigTree tree(String yaml) {
        return Powerconf.loader().onWarning(warning -> {}).loadText(yaml).get(0).tree();
    }

    @Provide
    Arbitrary<BigDecimal> sizes() {
        return Combinators.combine(
                        Arbitraries.longs().between(1, 99_999_999),
                        Arbitraries.integers().between(0, 9))
                .as(BigDecimal::valueOf);
    }

    @Provide
    Arbitrary<String> lengthUnits() {
        return Arbitraries.of(LENGTHS.keySet());
    }

    @Property(seed = "1", tries = 500)
    void theNumberOfStepsInALengthIsExact(
            @ForAll("sizes") BigDecimal size,
            @ForAll("lengthUnits") String unit,
            @ForAll("sizes") BigDecimal step,
            @ForAll("lengthUnits") String stepUnit,
            @ForAll boolean dividesEvenly) {
        // Rounding does its harm where the quotient is whole, which chance alone would seldom make it.
        BigDecimal meters = new BigDecimal(LENGTHS.get(unit));
        BigDecimal stepMeters = new BigDecimal(LENGTHS.get(stepUnit));
        BigDecimal length =
                dividesEvenly ? step.multiply(stepMeters).multiply(new BigDecimal(size.unscaledValue())) : size;
        BigDecimal width = dividesEvenly ? step.multiply(meters) : step;
        ConfigTree tree = tree(
                "length: %s %s\nstep: %s %s\nn: $(int(${length} / ${step}))".formatted(length, unit, width, stepUnit));
        assertThat(tree.getString("n"))
                .isEqualTo(length.multiply(meters)
                        .divide(width.multiply(stepMeters), 0, RoundingMode.DOWN)
                        .toPlainString());
    }

    @Provide
    Arbitrary<String> documents() {
        Arbitrary<String> texts = Arbitraries.oneOf(
                        Arbitraries.strings()
                                .withChars("ab01 :#-'\"\\\n\t[]{},&*!|>%.~?_=<é\u00a0\u0085\u2028\u0001")
                                .ofMaxLength(6),
                        Arbitraries.of(
                                "yes", "N", "null", "~", "1e3", "017", "0x1F", ".inf", "2:30", "---", "<<", "10um",
                                "_1"))
                .map(text -> text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining("", "\"", "\"")));
        Arbitrary<String> leaves = Arbitraries.oneOf(
                texts,
                Arbitraries.longs().map(String::valueOf),
                Arbitraries.doubles().map(String::valueOf),
                Arbitraries.of(
                        "true",
                        "~",
                        "1e-6",
                        "1e16",
                        "-.inf",
                        "10 um",
                        "310 1/cm",
                        "4.18 J/g/degC",
                        "5 %",
                        "1e-7 V/Hz^0.5"));
        Arbitrary<String> nodes = Arbitraries.recursive(
                () -> leaves,
                inner -> Arbitraries.oneOf(
                        leaves, inner.list().ofMaxSize(3).map(Object::toString), mappings(texts, inner)),
                3);
        return mappings(texts, nodes);
    }

    private static Arbitrary<String> mappings(Arbitrary<String> keys, Arbitrary<String> values) {
        return Arbitraries.maps(keys, values)
                .ofMaxSize(4)
                .map(map -> map.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "{", "}")));
    }

    @Property(seed = "2", tries = 500)
    void printedOutputReadsBackToTheSameTree(@ForAll("documents") String document) {
        ConfigTree written = tree(document);
        ConfigTree read = tree(written.toYaml());
        assertThat(read.toYaml()).isEqualTo(written.toYaml());
        assertThat(read.id()).isEqualTo(written.id());
    }

    @Property(seed = "3", tries = 100)
    void theOrderOfKeysChangesNoValue(@ForAll Random random) {
        List<String> lines = new ArrayList<>(List.of("k0: 1.5 mm"));
        for (int i = 1; i < 12; i++) {
            lines.add("k%d: $(${k%d} %s ${/k%d} / 3)"
                    .formatted(i, random.nextInt(i), random.nextBoolean() ? "+" : "-", random.nextInt(i)));
        }
        ConfigTree ordered = tree(String.join("\n", lines));
        Collections.shuffle(lines, random);
        ConfigTree shuffled = tree(String.join("\n", lines));
        assertThat(shuffled.toYaml().lines())
                .containsExactlyInAnyOrderElementsOf(ordered.toYaml().lines().toList());
        assertThat(shuffled.id()).isEqualTo(ordered.id());
    }
}
