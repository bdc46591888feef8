package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Instance;
import dev.powerconf.Powerconf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The widths and tags of a DIP file, as exports see them. */
class TraitsTest {
    private static final String WIDTHS = """
            a int16[2] = [-32768,32767]
            b int32 = -2147483648
            c int64 = 1 cm
            d uint16 = 65535
            e uint32 = 4294967295
            f float32[3] = [0.1,1e-40,Infinity]
            g float128 = ("1 / 3")
            h float128 = 1e300
            """;
    private static final String TAGS = """
            grid
              n int16 = 4
                !tags ["mesh"]
              step float[2] = [1,2] mm
                !tags ["mesh","size"]
              note str = fine
            time float = 2 s
              !tags ["run"]
            """;

    @TempDir
    Path folder;

    private Instance load(String dip, String beside) throws IOException {
        Files.writeString(folder.resolve("a.dip"), dip);
        return Powerconf.load(Files.writeString(folder.resolve("a.yml"), "'@include': a.dip\n" + beside))
                .get(0);
    }

    private String run(Format format, String dip, String compiler, String file, String program) throws Exception {
        Files.writeString(folder.resolve(file), Exporter.of(format).render(load(dip, "")) + program);
        return new Toolchain(folder).compileAndRun(compiler + " " + file);
    }

    @Test
    void cHasEveryWidth() throws Exception {
        String program = """
                #include <stdio.h>
                int main(void) {
                    printf("%zu %d %d %lld %u %u %zu %g %g %g %d %Lg %llu", sizeof A, A[0], B, C, D, E, sizeof F,
                        F[0], F[1] * 1e40, F[2], G == 1.0L / 3, H, U);
                }
                """;
        String dip = WIDTHS + "u uint64 = 18446744073709551615";
        String printed = "4 -32768 -2147483648 1 65535 4294967295 12 0.1 0.999995 inf 1 1e+300 18446744073709551615";
        assertThat(run(Format.C, dip, "gcc -std=c99 -pedantic -Wall -Werror", "a.c", program))
                .isEqualTo(printed);
        assertThat(run(Format.CPP, dip, "g++ -std=c++11 -pedantic -Wall -Werror", "a.cpp", program))
                .isEqualTo(printed);
    }

    @Test
    void fortranWidensWhatHasNoSign() throws Exception {
        String program = """
                use config
                print '(*(i0,1x))', storage_size(a), a(1), b, storage_size(c), d, e, storage_size(f), storage_size(g)
                print '(*(l1))', f(2) > 0, f(3) > huge(f), abs(3 * g - 1) < 1e-30, h == 1e300_16
                end
                """;
        assertThat(run(Format.FORTRAN, WIDTHS, "gfortran -std=f2008", "a.f90", program))
                .isEqualToIgnoringWhitespace("16 -32768 -2147483648 64 65535 4294967295 32 128 TTTT");
    }

    @Test
    void rustHasAllButFloat128() throws Exception {
        String program = """
                fn main() {
                    let all: ([i16; 2], i32, i64, u16, u32, f32, f64, f64, u64) = (A, B, C, D, E, F[2], G, H, U);
                    print!("{:?}", all);
                }
                """;
        assertThat(run(Format.RUST, WIDTHS + "u uint64 = 18446744073709551615", "rustc -D warnings", "a.rs", program))
                .isEqualTo("([-32768, 32767], -2147483648, 1, 65535, 4294967295, inf, 0.3333333333333333, 1e300,"
                        + " 18446744073709551615)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a int16 = 32768 | '' | int16
        a uint32[2] = [1,-1] | '' | uint32
        a float32 = 1e39 | '' | float32
        a float32 = 1e-46 | '' | float32
        a int16 = 1 | a: 1.5 | int16
        a int16 = 1 | a: $(2 ** 20) | int16
        """)
    void aValueThatDoesNotFitIsRefusedInSourceAlone(String dip, String beside, String width) throws IOException {
        Instance instance = load(dip, beside);
        for (Format format : List.of(Format.C, Format.FORTRAN, Format.RUST, Format.NAMELIST, Format.BASH)) {
            assertThatThrownBy(() -> Exporter.of(format).render(instance))
                    .hasMessageContainingAll("/a", "does not fit the type " + width);
        }
        assertThat(Exporter.of(Format.JSON).render(instance)).contains("\"a\"");
    }

    @Test
    void tagsKeepTheirNodes() throws IOException {
        Instance instance = load(TAGS, "");
        Exporter yaml = Exporter.of(Format.YAML);
        assertThat(yaml.tag("size").tag("run").render(instance))
                .contains("step", "time")
                .doesNotContain("n:", "note");
        assertThat(yaml.tag("mesh").select("**/n").render(instance)).matches("grid:\\s+.?n.?: 4\\s");
        assertThatThrownBy(() -> yaml.tag("mesh").tag("rum").render(instance))
                .hasMessageContainingAll("nothing here has the tag", "rum", "run");
    }

    @Test
    void traitsOutlastAnOverride() throws IOException {
        assertThat(Exporter.of(Format.C).tag("mesh").render(load(TAGS, "grid: {n: {'@batch': [8, 9]}}")))
                .contains("short GRID_N = 8;")
                .doesNotContain("TIME");
    }
}
