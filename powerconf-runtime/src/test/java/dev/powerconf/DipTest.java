package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.powerconf.annotation.ConfigNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** What the cases of the command cannot show about DIP files. */
class DipTest {
    @TempDir
    Path folder;

    private Sweep load(String dip) throws IOException {
        return Powerconf.loader().strict().load(Files.writeString(folder.resolve("config.dip"), dip));
    }

    private List<String> classesLoadedFor(Path file) throws Exception {
        URL[] path = Stream.of(Powerconf.class, ConfigNode.class, Yaml.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader fresh = new URLClassLoader(path, null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name);
                return super.findClass(name);
            }
        }) {
            fresh.loadClass(Powerconf.class.getName())
                    .getMethod("load", Path.class)
                    .invoke(null, file);
        }
        return loaded;
    }

    @Test
    void aYamlFileLoadsNoClassOfTheReader() throws Exception {
        assertThat(classesLoadedFor(Files.writeString(folder.resolve("a.yml"), "a: 1 m\nb: $(2 * ${a})")))
                .anyMatch(name -> name.endsWith(".DocumentReader"))
                .noneMatch(name -> name.contains(".dip.") || name.contains("Dip"));
        assertThat(classesLoadedFor(Files.writeString(folder.resolve("a.dip"), "a float = 1 m")))
                .anyMatch(name -> name.contains(".dip."));
    }

    @Test
    void theIdIsThatOfTheSameTreeInYaml() throws IOException {
        assertThat(load("g\n  a float32 = 2 mm\n    !tags [\"x\"]\n  n uint16[2] = [1,2]")
                        .get(0)
                        .id())
                .isEqualTo(Powerconf.loader()
                        .loadText("g: {a: 2.0 mm, n: [1, 2]}")
                        .get(0)
                        .id());
    }

    @Test
    void sourcesAreAmongTheFilesOfASweep() throws IOException {
        Path source = Files.writeString(folder.resolve("n.txt"), "3");
        assertThat(load("$source n = n.txt\na int = {n}").files()).contains(source);
    }

    @Test
    void aUnitThatChangesNothingDrawsNoWarning() throws IOException {
        assertThat(load("a float = 2 l\nb float = {?a} dm3\nc float = 2\nd float = {?c} m")
                        .get(0)
                        .tree()
                        .toYaml())
                .isEqualTo("a: 2.0 liter\nb: 2.0 decimeter ** 3\nc: 2.0\nd: 2.0 meter\n");
    }

    /** DIP's figures are older than the catalogue's, but a slip in a digit or a unit would be further off. */
    @ParameterizedTest
    @CsvSource({
        "[euler], eulers_number",
        "[alpha], alpha",
        "[N_0], avogadro_number",
        "[N_A], N_A",
        "[c], c",
        "[g], g0",
        "[e], e",
        "[a_0], a_0",
        "[eps_0], eps0",
        "[mu_0], mu0",
        "[G], gravitational_constant",
        "[h], planck_constant",
        "[hbar], hbar",
        "[k], k_B",
        "[k_B], k_B",
        "[k_e], k_C",
        "[sigma], sigma",
        "[R_inf], R_inf",
        "[m_e], m_e",
        "[m_p], m_p",
        "[m_n], m_n",
        "[M_sol], M_sun",
        "[R_sol], R_sun",
        "[L_sol], L_sun",
        "[mu_B], mu_B",
        "[H_0]/67.8, km/s/Mpc",
        "[esu_e]/[emu_e], c",
        "[esu_mu_B]/[emu_mu_B], c",
        "[emu_mu_B]*statG, mu_B*G"
    })
    void constantsAgreeWithTheCatalogue(String dip, String ours) throws IOException {
        assertThat(load("a float = 1 kg*" + dip).get(0).tree().getDouble("a", "kg*(" + ours + ")"))
                .isCloseTo(1, withinPercentage(0.06));
    }

    /** The answers are those of Python 3.11's {@code re.match}. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            [A-Z]\\d+ ~ B12-x ~ true
            \\d ~ x1 ~ false
            \\w+$ ~ größe ~ true
            (?a)\\w+$ ~ größe ~ false
            (?i)abc ~ ABC ~ true
            (?x) a b [ ]c # [comment ~ ab c ~ true
            a{,2}$ ~ aaa ~ false
            a{x} ~ a{x} ~ true
            [a&&b] ~ & ~ true
            []-a] ~ ^ ~ true
            [a-c-e] ~ d ~ false
            (?P<one_letter>.)(?P=one_letter) ~ aa ~ true
            (.)\\1 ~ ab ~ false
            (?!x)..(?<=b) ~ ab ~ true
            \\x41\\101(?#note)\\b ~ AA ~ true
            """)
    void formatsMeanWhatTheyDoInPython(String format, String text, boolean matches) throws IOException {
        String dip = "a str = '" + text + "'\n  !format \"\"\"\n" + format + "\n\"\"\"";
        if (matches) {
            assertThat(load(dip).get(0).tree().getString("a")).isEqualTo(text);
        } else {
            assertThatThrownBy(() -> load(dip)).hasMessageContaining("does not match the format");
        }
    }
}
