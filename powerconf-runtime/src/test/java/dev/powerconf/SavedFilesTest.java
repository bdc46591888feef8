package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors, systems and keyboards really leave them. */
class SavedFilesTest {
    private static final String YAML = """
            low: -1.5 µm
            T: 20 °C
            name: café
            note: |
              two
              lines
            n: $(int(${low} / Q('-0.5 um')))
            """;
    private static final String JSON = """
            {"low": "-1.5 µm", "T": "20 °C", "name": "café",
            \t"note": "two\\nlines\\n", "n": "$(int(${low} / Q('-0.5 um')))"}
            """;
    private static final String PRINTED =
            "low: -1.5 micrometer\nT: 20 degree_Celsius\nname: café\nnote: \"two\\nlines\\n\"\nn: 3\n";

    private final List<Problem> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private String print(String name, byte[] content) throws IOException {
        return Powerconf.loader()
                .onWarning(warnings::add)
                .load(Files.write(folder.resolve(name), content))
                .get(0)
                .tree()
                .toYaml();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false, 0", "UTF-8, true, 0", "UTF-16LE, true, 0", "UTF-16BE, true, 0", "windows-1252, false, 1"
    })
    void everyEncodingAndLineEndingGivesTheSame(Charset charset, boolean marked, int warningsForEach)
            throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String mark = marked ? "\ufeff" : "";
            assertThat(print("a.yml", (mark + YAML.replace("\n", ending)).getBytes(charset)))
                    .isEqualTo(PRINTED);
            assertThat(print("A.JSON", (mark + JSON.replace("\n", ending)).getBytes(charset)))
                    .isEqualTo(PRINTED);
        }
        assertThat(warnings).hasSize(6 * warningsForEach);
    }

    @ParameterizedTest
    @CsvSource({
        "-, \u2212",
        "µ, \u03bc",
        "'5 ', '5\u00a0'",
        "'5 ', '5\u2009'",
        "': ', ':\u00a0'",
        "': ', ':\t'",
        "' / ', '\u202f/\u00a0'",
        "°C, ℃",
        "°, º"
    })
    void pastedCharactersGiveTheSame(String typed, String pasted) throws IOException {
        assertThat(print("a.yml", YAML.replace(typed, pasted).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(PRINTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"my runs (2)", "données #1"})
    void foldersMayHaveAnyName(String name) throws IOException {
        assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(name),
                "this JVM's locale cannot name the folder");
        Files.writeString(Files.createDirectory(folder.resolve(name)).resolve("part.yml"), YAML);
        assertThat(print(name + "/a.yml", ("'@include': '../" + name + "/part.yml'").getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(PRINTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG", "und"})
    void noResultDependsOnTheLocale(String tag) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(print("a.yml", YAML.replace("name:", "name: !!str").getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(PRINTED);
            assertThat(
                            Powerconf.loader()
                                    .evaluate(
                                            "f'{1234.5:,.2f} {math.inf:F} ' + 'TITLE'.lower() + 'i'.upper() + '%d' % float('1e1') + str(float('INF'))"))
                    .isEqualTo("1,234.50 INF titleI10inf");
            assertThat(print("a.yml", "a: !!int 3".getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo("a: 3\n");
            assertThatThrownBy(() -> Powerconf.loader().loadText("'@INCLUDE': a"))
                    .hasMessageContaining("did you mean '@include'");
            assertThatThrownBy(() -> Powerconf.loader().evaluate("range(10**9)"))
                    .hasMessageContaining("2000000; if that is meant, raise it with --limit list-length");
        } finally {
            Locale.setDefault(before);
        }
    }
}
