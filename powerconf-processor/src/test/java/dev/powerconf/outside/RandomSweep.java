package dev.powerconf.outside;

import dev.powerconf.Powerconf;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random file with nested, zipped, computed and filtered axes, and the same file written out once for each instance.
 */
final class RandomSweep {
    /** One way to write a part: as a sweep, and as each of its values in order. */
    private record Part(String swept, List<String> values) {}

    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private List<String> instances = List.of("");
    private String filter = "";

    RandomSweep(long seed) {
        random = new Random(seed);
        Part first = numbers(" mm", 1 + random.nextInt(3), ", '@zip': z");
        Part zipped = numbers(" s", first.values().size(), ", '@zip': z");
        add(new Part(
                "a: " + first.swept() + "\nt: " + zipped.swept(),
                IntStream.range(0, first.values().size())
                        .mapToObj(i -> "a: " + first.values().get(i) + "\nt: "
                                + zipped.values().get(i))
                        .toList()));
        List<Part> others = new ArrayList<>(List.of(
                keyed("b", numbers(pick(" cm", " inch", " um"), 1 + random.nextInt(4), "")),
                keyed("source", sources()),
                keyed("k", range())));
        Collections.shuffle(others, random);
        others.forEach(this::add);
        String sum = "${/" + pick("a", "b", "source/w") + "} + ${/" + pick("a", "b") + "}";
        add(fixed("inner: {x: '$(" + sum + ")', y: '$(${x} * " + pick("math.pi", "${/k}", "3")
                + " / 7)', list: [1, '$(${/k} ** 2)']}"));
        add(fixed("copy: ${" + pick("inner", "source/inner") + "}"));
        add(fixed("n: $(int(${copy/y} / ${" + pick("a", "b") + "}) + len([0] * ${k}))"));
        for (int i = random.nextInt(3); i > 0; i--) {
            filter += (filter.isEmpty() ? "" : ", ") + "'$("
                    + pick(
                            "${k} != 2",
                            "${a} < 9 * ${b}",
                            "${source/w} > ${a} / 2",
                            "${t} > Q(\"1.5 s\")",
                            "${n} % 3 > 0")
                    + ")'";
        }
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    private static Part fixed(String line) {
        return new Part(line, List.of(line));
    }

    private static Part keyed(String key, Part part) {
        return new Part(
                key + ": " + part.swept(),
                part.values().stream().map(value -> key + ": " + value).toList());
    }

    private Part numbers(String unit, int count, String zip) {
        List<String> values = IntStream.range(0, count)
                .mapToObj(i -> (1 + random.nextInt(99)) / 10.0 + unit)
                .toList();
        return new Part("{'@batch': " + values + zip + "}", values);
    }

    private Part range() {
        int count = 1 + random.nextInt(4);
        return new Part(
                "{'@batch': '$(range(1, " + (count + 1) + "))'}",
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
    }

    private Part sources() {
        List<String> swept = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            Part width = numbers(" mm", 1 + random.nextInt(3), "");
            String rest = ", inner: {x: '$(${../w} * " + i + ")', y: '${/" + pick("a", "b") + "}', list: []}}";
            swept.add("{w: " + (width.values().size() == 1 ? width.values().get(0) : width.swept()) + rest);
            width.values().forEach(value -> values.add("{w: " + value + rest));
        }
        return new Part("{'@batch': " + swept + "}", values);
    }

    private void add(Part part) {
        lines.add(part.swept());
        instances = instances.stream()
                .flatMap(start -> part.values().stream().map(value -> start + value + "\n"))
                .toList();
    }

    String file() {
        return String.join("\n", lines) + "\n'@where': [" + filter + "]\n";
    }

    /** A file without axes for each instance that the filter keeps. */
    List<String> singles() {
        return instances.stream()
                .filter(text -> Powerconf.loader()
                        .loadText(text + "keep: [" + filter.replace("${", "${/") + "]")
                        .get(0)
                        .tree()
                        .at("keep")
                        .children()
                        .stream()
                        .allMatch(condition -> condition.getBoolean(".")))
                .toList();
    }
}
