package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DipWritingTest {
    private static final List<String> UNITS = List.of(("cm,kg/m/s^2,1/cm,W/m^2/K^4,angstrom,degC,degF,thou,kilotonne,"
                    + "arcmin,arcsec,percent,dBm,dB/km,Hz^0.5,V/Hz^0.5,mm/m,kpc,hartree,uohm,year,dam,GeV,rad/s")
            .split(","));
    private static final List<String> PIECES = List.of(
            "a", " ", "\"", "'", "\\", "#", "\n", "none", "{?a}", "(", ")", "[", "]", "=", "µ", "\t", "\u00a0", "true",
            "😀");

    @TempDir
    Path folder;

    private static String dip(String yaml) {
        return Exporter.of(Format.DIP).render(Powerconf.loader().loadText(yaml).get(0));
    }

    private ConfigTree read(String dip) throws IOException {
        return Powerconf.loader()
                .onWarning(warning -> assertThat(warning.message()).doesNotContain("YAML"))
                .load(Files.writeString(folder.resolve("out.dip"), dip))
                .get(0)
                .tree();
    }

    @Test
    void mappingsAreGroups() {
        assertThat(dip("""
                pipe: {bore: 4 cm, wall: {rough: 1.5 um}, name: main line, spare: null}
                big: 3000000000
                huge: 18446744073709551615
                steps: [1 mm, 2 cm]
                grid: [[1, 2], [3, 4]]
                labels: [a b, c]
                mixed: [1, x, {on: true}]
                note: "two\\nlines"
                """)).isEqualTo("""
                pipe
                  bore int = 4 cm
                  wall
                    rough float = 1.5 um
                  name str = "main line"
                  spare str = none
                big int64 = 3000000000
                huge uint64 = 18446744073709551615
                steps float[2] = [1,20.0] mm
                grid int[2,2] = [[1,2],[3,4]]
                labels str[2] = '["a b","c"]'
                mixed
                  0 int = 1
                  1 str = "x"
                  2
                    on bool = true
                note str = \"""
                two
                lines
                \"""
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a: 2 nautical_mile | a float = 3704.0 m
        a: 1 kgf | a float = 9.80665 N
        a: 9 delta_degF | a float = 5.0 K
        a: 5 ppm | a float = 5e-06
        a: 1 metric_horsepower | a float = 735.49875 W
        a: 1 knot | a int = 1 kn
        {'@units': {cell: 2 um}, a: 3 cell} | a float = 6e-06 m
        a: [] | a float[0] = []
        a: [.inf, 1] | a float[2] = [Infinity,1]
        """)
    void aDefinition(String yaml, String expected) {
        assertThat(dip(yaml)).isEqualTo(expected + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        my key: 1 | is no name in DIP
        größe: 1 | is no name in DIP
        a.b: 1 | a dot nests
        {'@units': {coin: new}, a: 3 coin} | no unit for coin
        a: 3 byte | no unit for byte
        a: 2 octave | no unit for octave
        a: "x\\ry" | carriage return
        a: {} | no value here
        """)
    void whatDipCannotExpressIsRefused(String yaml, String cause) {
        assertThatThrownBy(() -> dip(yaml)).isInstanceOf(ConfigException.class).hasMessageContaining(cause);
    }

    @Test
    void hertzAndRadiansShareNoArray() {
        assertThat(dip("a: [1 Hz, 1 rad/s]")).isEqualTo("a\n  0 int = 1 Hz\n  1 float = 1.0 rad/s\n");
    }

    @Test
    void aNodeWithChildrenReadsBack() throws IOException {
        String dip = "plot bool = true\nplot.title str = \"x\"\n";
        assertThat(dip(read(dip).toYaml())).isEqualTo(dip);
    }

    @Test
    void randomTreesReadBackEqual() throws IOException {
        Random random = new Random(19);
        for (int i = 0; i < 300; i++) {
            Instance instance = Powerconf.loader()
                    .onWarning(warning -> {})
                    .loadText(mapping(random, 2))
                    .get(0);
            String dip = Exporter.of(Format.DIP).render(instance);
            assertThat(read(dip).toYaml()).as(dip).isEqualTo(instance.tree().toYaml());
        }
    }

    private static String mapping(Random random, int depth) {
        return IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(i -> List.of("k", "K-", "_", "0").get(random.nextInt(4)) + i + ": "
                        + (depth > 0 && random.nextInt(4) == 0 ? mapping(random, depth - 1) : value(random)))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String value(Random random) {
        String unit = UNITS.get(random.nextInt(UNITS.size()));
        List<Supplier<String>> types = List.of(
                () -> String.valueOf(random.nextBoolean()),
                () -> String.valueOf(random.nextLong() >> random.nextInt(64)),
                () -> String.valueOf(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)),
                () -> random.nextInt(1000) + " " + unit,
                () -> random.nextGaussian() + " " + unit,
                () -> text(random));
        return random.nextInt(12) == 0
                ? "null"
                : array(random.ints(random.nextInt(3), 1, 4).toArray(), 0, types.get(random.nextInt(types.size())));
    }

    private static String array(int[] shape, int depth, Supplier<String> item) {
        return depth == shape.length
                ? item.get()
                : Stream.generate(() -> array(shape, depth + 1, item))
                        .limit(shape[depth])
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String text(Random random) {
        String text = random.ints(random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        return new ObjectMapper().valueToTree(text.replace("\"\"\"", "\"")).toString();
    }
}
