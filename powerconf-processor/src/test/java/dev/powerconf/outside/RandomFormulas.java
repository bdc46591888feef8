package dev.powerconf.outside;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random file that is large enough to be compiled: mixed units on its axes, perhaps sampled values, numbers that
 * overflow a long or a double, and expressions that fail or warn in some instances.
 */
final class RandomFormulas {
    private final Random random;
    private final List<String> numbers = new ArrayList<>(List.of("${/k}", "${/p}"));
    private final List<String> lengths = new ArrayList<>(List.of("${/a}", "${/b}", "${/source/w}"));
    private final StringBuilder file = new StringBuilder();

    RandomFormulas(long seed) {
        random = new Random(seed);
        boolean sampled = seed % 2 == 1;
        List<String> axes = new ArrayList<>(List.of(
                "a: " + batch(3, () -> size() + pick(" mm", " um", " m", " inch")),
                "k: " + batch(5, () -> String.valueOf(1 + random.nextInt(9))),
                "turn: " + batch(2, () -> size() + pick(" deg", " rad", " percent", " degC", " dB", " delta_degC")),
                "source: {'@batch': [{w: 2 cm}, {w: " + batch(2, () -> size() + " mm") + "}, {w: '$(${/k} * ${/a})'}]}",
                "p: " + (sampled ? drawnNumber() : batch(3, this::oddSize)),
                "b: " + (sampled ? drawnLength() : batch(2, () -> oddSize() + pick(" cm", " km")))));
        Collections.shuffle(axes, random);
        line("stage: {'@batch': [0, 1]}");
        axes.forEach(this::line);
        line(sampled ? "'@design': {method: " + pick("sobol", "random", "lhs") + ", samples: 4}" : "");
        for (int i = 0; i < 3; i++) {
            line("n" + i + ": " + formula(number(3)));
            numbers.add("${/n" + i + "}");
            line("l" + i + ": " + formula(length(3)));
            lengths.add("${/l" + i + "}");
        }
        line("inner: {x: " + formula(length(1)) + ", whole: " + formula("int(" + number(1) + " % 1000)") + ", list: ["
                + formula(length(1)) + ", 1 mm, " + formula(length(0)) + "], text: " + formula("f'{" + number(1) + "}'")
                + "}");
        line("late: " + formula("(" + late() + ") if ${/stage} else 0"));
        line(pick("", "", "'@where': " + formula(number(1) + " != 2 or ${/a} > ${/b} or ${/k} > 3")));
        line(pick("", "", "'@assert': " + formula("${/k} != 7 or ${/a} < ${/source/w}")));
    }

    String file() {
        return file.toString();
    }

    private void line(String text) {
        file.append(text).append('\n');
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    private static String formula(String expression) {
        return "\"$(" + expression + ")\"";
    }

    private String batch(int count, Supplier<String> value) {
        return "{'@batch': " + Stream.generate(value).limit(count).toList() + "}";
    }

    private String size() {
        return random.nextBoolean() ? String.valueOf(1 + random.nextInt(40)) : (1 + random.nextInt(999)) / 100.0 + "";
    }

    private String oddSize() {
        return random.nextInt(3) > 0
                ? size()
                : pick("0", "0.0", "-0.0", "-3", "-2.5", "3037000500", "9223372036854775807", "1e120", "1e-130");
    }

    private String drawnNumber() {
        return formula(pick(
                "sample.uniform(-2, 3)",
                "sample.integer(-2, 9)",
                "sample.normal(${/k}, 0.5, min=0)",
                "sample.choice([1, 2.5, math.e], weights=[1, 2, ${/k}])"));
    }

    private String drawnLength() {
        return formula(pick(
                "sample.loguniform('1 um', '2 cm')",
                "sample.triangular(0, ${/a}, 2 * ${/a})",
                "sample.weibull('3 mm', 1 + abs(${/p}))",
                "sample.lognormal(${/source/w}, 1.5)"));
    }

    /** What is wrong or doubtful only in some instances. */
    private String late() {
        return pick(
                "1 / (${/k} - 4)",
                "${/turn} + ${/k} if ${/k} > 5 else 0",
                "${/turn} * ${/a} if ${/k} > 3 else ${/turn} - ${/turn}",
                "-${/turn} ** 2 if ${/k} % 3 == 0 else ${/turn}",
                "[${/a}, ${/b}][${/k} - 7] if ${/k} > 4 else ${/k} and abs",
                "${/a} == ${/k}",
                "math.sqrt(6 - ${/k})");
    }

    private String number(int depth) {
        if (depth == 0) {
            return random.nextInt(3) > 0 ? pick(numbers.toArray(String[]::new)) : pick(size(), "math.pi", "(1/3)");
        }
        String a = number(random.nextInt(depth));
        String b = number(depth - 1);
        return switch (random.nextInt(9)) {
            case 0, 1 -> "(" + a + pick(" + ", " - ", " * ") + b + pick("", " - ${/k}", " * 1e9") + ")";
            case 2 -> "(" + a + pick(" / ", " / ", " // ", " % ") + "(abs(" + b + ") + 1))";
            case 3 -> "(" + length(depth - 1) + " / " + pick("${/a}", "${/source/w}") + ")";
            case 4 -> "(" + pick("", "-") + b + ")**" + pick("2", "3", "1", "0", "4", "(${/k} % 4)");
            case 5 -> pick("int", "math.floor", "math.ceil", "math.trunc", "round", "math.sin", "-") + "(" + b + ")";
            case 6 -> "(" + a + pick(" and ", " or ") + b + ")";
            case 7 -> "(" + a + " if " + length(0) + " < " + length(depth - 1) + " else " + b + ")";
            default -> pick("(" + length(depth - 1) + ").m_as('mm')", "sum(i * " + b + " for i in range(3))");
        };
    }

    private String length(int depth) {
        if (depth == 0) {
            return random.nextInt(6) > 0 ? pick(lengths.toArray(String[]::new)) : "Q('" + size() + " ft')";
        }
        String a = length(random.nextInt(depth));
        String b = length(depth - 1);
        return switch (random.nextInt(6)) {
            case 0, 1 -> "(" + a + pick(" + ", " - ") + b + ")";
            case 2 -> "(" + number(depth - 1) + " * " + a + ")";
            case 3 -> "(" + b + pick("**2 / ", "**3 / ${/a} / ", " * " + a + " / ") + "${/source/w})";
            case 4 -> pick("-" + b, "(1 / ${/a})**-1", "(" + b + " / ${/k})");
            default -> pick("max(" + a + ", " + b + ")", "(" + b + ").to('cm')", "(0 + " + b + ")");
        };
    }
}
