package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.powerconf.ConfigException;
import dev.powerconf.Instance;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvWritingTest {
    private static final List<String> UNITS = List.of("um", "1/cm", "degC", "W/(m*K)", "%", "dBm", "kg*m^2", "deg");
    private static final List<String> PIECES = List.of(
            "a", "T", "t", "mm", "1", "0", ".5", ",", ", ", ";", "\t", "\n", " ", "\"", "'", "#", "=", "-", "+", "@",
            "[m]", " (s)", "(", "nan", "NO", "true", "null", "n/a", ": ", "µ", "😀", "|", "sep=", "$$(", "\u00a0",
            "Total", "%");

    @TempDir
    Path folder;

    private static Instance instance(String yaml) {
        return Powerconf.loader()
                .onWarning(warning -> {})
                .loadText("rows: " + yaml)
                .get(0);
    }

    private static String csv(String yaml) {
        return Exporter.of(Format.CSV).node("rows").render(instance(yaml));
    }

    @Test
    void unitsGoIntoTheHeader() {
        assertThat(csv("[{name: 'a, b', d: 2 mm, on: true}, {name: c, d: 1 cm, n: 1.5}]"))
                .isEqualTo("""
                name,d [mm],on,n
                "a, b",2,true,
                c,10.0,,1.5
                """);
    }

    @Test
    void textStaysText() {
        assertThat(csv("[{'=a': '=1+1', b: '007'}, {'=a': '@x', b: -2}, {'=a': null, b: null}]"))
                .isEqualTo("""
                '=a,b
                '=1+1,'007'
                '@x,-2
                null,
                """);
    }

    @Test
    void unitsThatShareNoColumnStayInTheirCells() {
        assertThat(csv("[{x: 1 Hz}, {x: 2 rad/s}]")).isEqualTo("x\n\"1 Hz\"\n\"2.0 rad/s\"\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {a: 1}     | no list
            [1, 2]     | no mapping
            []         | no header
            [{a: [1]}] | holds one value
            """)
    void whatIsNoTableIsRefused(String yaml, String cause) {
        assertThatThrownBy(() -> csv(yaml)).isInstanceOf(ConfigException.class).hasMessageContaining(cause);
    }

    @Test
    void randomTablesReadBackEqual() throws IOException {
        Random random = new Random(18);
        Loader loader = Powerconf.loader().onWarning(warning -> {});
        Path config = Files.writeString(folder.resolve("c.yml"), "rows: {'@include': t.csv}");
        List<String> misread = new ArrayList<>();
        for (int i = 0; i < 5000 && misread.size() < 10; i++) {
            Instance instance = instance(table(random));
            String csv = Exporter.of(Format.CSV).node("rows").render(instance);
            Files.writeString(folder.resolve("t.csv"), csv);
            try {
                String read = loader.load(config).get(0).tree().toYaml();
                if (!read.equals(instance.tree().toYaml())) {
                    misread.add(csv + "gives " + read);
                }
            } catch (ConfigException refused) {
                misread.add(csv + "gives " + refused.getMessage());
            }
        }
        assertThat(misread).isEmpty();
    }

    private static String table(Random random) {
        Map<String, Supplier<String>> columns = new LinkedHashMap<>();
        for (int count = random.nextInt(1, 4); columns.size() < count; ) {
            columns.put(TextNode.valueOf(pieces(random)).toString(), column(random));
        }
        return Stream.generate(() -> columns.entrySet().stream()
                        .map(column -> column.getKey() + ": "
                                + (random.nextInt(6) == 0
                                        ? "null"
                                        : column.getValue().get()))
                        .collect(Collectors.joining(", ", "{", "}")))
                .limit(random.nextInt(1, 5))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static Supplier<String> column(Random random) {
        String unit = UNITS.get(random.nextInt(UNITS.size()));
        List<Supplier<String>> plain = List.of(
                () -> String.valueOf(random.nextBoolean()),
                () -> String.valueOf(random.nextLong() >> random.nextInt(64)),
                () -> String.valueOf(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)),
                () -> List.of(".nan", "-.inf", "1.250").get(random.nextInt(3)),
                () -> TextNode.valueOf("$(" + TextNode.valueOf(pieces(random)) + ")")
                        .toString());
        return switch (random.nextInt(5)) {
            case 0 -> () -> '"' + (random.nextInt(2000) - 1000 + " " + unit) + '"';
            case 1 -> () -> plain.get(random.nextInt(plain.size())).get();
            case 2 -> plain.get(plain.size() - 1);
            default -> plain.get(random.nextInt(plain.size()));
        };
    }

    private static String pieces(Random random) {
        return random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
