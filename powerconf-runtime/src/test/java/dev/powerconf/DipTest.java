package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the cases of the command cannot show about DIP files. */
class DipTest {
    @TempDir
    Path folder;

    private Sweep load(String dip) throws IOException {
        return Powerconf.loader().strict().load(Files.writeString(folder.resolve("config.dip"), dip));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(.*a){20}$", "((a+)+)+\\1b", "(?:(?:(?:(?:){999}){999}){999}){999}x"})
    void aFormatThatWouldRunForYearsMeetsTheLimit(String format) throws IOException {
        Path file = Files.writeString(
                folder.resolve("config.dip"), "a str = " + "a".repeat(80) + "!\n  !format '" + format + "'");
        assertThatThrownBy(() -> Powerconf.loader().limit(Limit.STEPS, 100_000).load(file))
                .hasMessageContainingAll("config.dip:2", "/a", "more steps than the limit");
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
