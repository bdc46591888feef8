package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.Powerconf;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamelistTest {
    private static final Exporter NAMELIST = Exporter.of(Format.NAMELIST);

    @TempDir
    Path folder;

    private static String render(Exporter exporter, String yaml) {
        return exporter.render(Powerconf.loader().loadText(yaml).get(0));
    }

    /** What a program prints that has the file open as unit 10. */
    private String readBack(String namelist, String declarations, String statements) throws Exception {
        Files.writeString(folder.resolve("in.nml"), namelist);
        Files.writeString(
                folder.resolve("a.f90"),
                "implicit none\n" + declarations + "open(10, file='in.nml', status='old')\n" + statements + "end\n");
        return new Toolchain(folder).compileAndRun("gfortran -std=f2008 -fcheck=all a.f90");
    }

    @Test
    void gfortranReadsAShortLogicalArrayBeforeNamesThatLookLikeValues() throws Exception {
        String namelist = render(NAMELIST, "flags: [true, false]\nt: 3\nmask: [true]\nf: [4, 5]\nnames: [ab, c]");
        assertThat(readBack(namelist, """
                logical :: flags(4) = .false., mask(3) = .false.
                integer :: t, f(3) = 0
                character(len=2) :: names(3) = '--'
                namelist /config/ flags, t, mask, f, names
                """, """
                read(10, nml=config)
                print '(7l1, 4i2, 3a3)', flags, mask, t, f, names
                """)).isEqualTo("TFFFTFF 3 4 5 0 ab c  --\n");
    }

    @Test
    void gfortranReadsEachGroupInAnyOrder() throws Exception {
        String namelist = render(
                NAMELIST.groups().name("run").units(UnitSystem.of("si")),
                "grid: {x: {n: 10}, dx: 5 mm}\ntitle: R&D\nTime-Loop: {steps: 20}\nunused: {}");
        assertThat(readBack(namelist, """
                integer :: x_n, steps, none = 7
                real :: dx
                character(len=3) :: title
                namelist /grid/ x_n, dx /time_loop/ steps /run/ title /unused/ none
                """, """
                read(10, nml=time_loop)
                read(10, nml=unused)
                rewind(10)
                read(10, nml=run)
                read(10, nml=grid)
                print '(3i3, f6.3, a4)', x_n, steps, none, dx, title
                """)).isEqualTo(" 10 20  7 0.005 R&D\n");
    }

    @Test
    void gfortranReadsDerivedTypes() throws Exception {
        String namelist = render(NAMELIST.derivedTypes().groups(), """
                stack:
                  layers:
                    - {d: 1 mm, name: skin, hot: [true], t: [[1, 2, 3], [4, 5, 6]]}
                    - {d: 2.5 mm, name: fat, hot: [false, true], t: [[7]]}
                  cells: [[{n: 1}, {n: 2}], [{n: 3}, {n: 4}]]
                  grid: {x: {n: 9}}
                """);
        assertThat(namelist).contains("  layers(1)%d = 1.0 ! millimeter\n", "  cells(2,1)%n = 3\n");
        assertThat(readBack(namelist, """
                type layer
                  real :: d = 0
                  character(len=4) :: name = ''
                  logical :: hot(3) = .false.
                  integer :: t(3, 3) = 0
                end type
                type cell
                  integer :: n
                end type
                type mesh
                  type(cell) :: x
                end type
                type(layer) :: layers(3)
                type(cell) :: cells(2, 2)
                type(mesh) :: grid
                namelist /stack/ layers, cells, grid
                """, """
                read(10, nml=stack)
                print '(f3.1, a5, 3l2, 9i2)', layers(1), layers(2)
                print '(3i2)', cells(1, 2)%n, cells(2, 1)%n, grid%x%n
                """)).isEqualTo("""
                1.0 skin T F F 1 4 0 2 5 0 3 6 0
                2.5 fat  F T F 7 0 0 0 0 0 0 0 0
                 2 3 9
                """);
    }

    @Test
    void gfortranPutsSelectedItemsInTheirPlaces() throws Exception {
        String namelist = render(NAMELIST.derivedTypes().select("a/1").select("m/1"), "a: [5, 6]\nm: [[1, 2], [3, 4]]");
        assertThat(readBack(
                        namelist,
                        "integer :: a(2) = 0, m(2, 2) = 0\nnamelist /config/ a, m\n",
                        "read(10, nml=config)\nprint '(6i2)', a, m(1, :), m(2, :)\n"))
                .isEqualTo(" 0 6 0 0 3 4\n");
    }

    @Test
    void aNodeWithoutSectionsIsOneGroup() {
        assertThat(render(NAMELIST.groups().derivedTypes().node("layers"), "layers: [{d: 1}]"))
                .isEqualTo("&config\n  layers(1)%d = 1\n/\n");
        assertThat(render(NAMELIST.groups(), "{}")).isEqualTo("&config\n/\n");
    }

    @Test
    void groupsAndTypesMayShareANameInside() {
        assertThat(render(NAMELIST.groups(), "config: {n: 1}\nb: {n: 2}"))
                .isEqualTo("&config\n  n = 1\n/\n&b\n  n = 2\n/\n");
        assertThat(render(NAMELIST.derivedTypes(), "a: {config: 1}\na_config: 2"))
                .isEqualTo("&config\n  a%config = 1\n  a_config = 2\n/\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {Grid: {n: 1}, grid: {m: 1}}              | are both named grid
            {2d: {n: 1}}                              | is no name in Fortran
            {end: {n: 1}}                             | is reserved
            {time: {time: 1}}                         | the name of the module or group
            {n: 1, config: {m: 1}}                    | another name with --name
            {a: {title: "x &B n=3 /"}, b: {n: 1}}     | the start of the group B
            {g: {a: {T: 1, t: 2}}}                    | are both named t
            {g: {a-b: {x: 1}, a_b: {y: 2}}}           | are both named a_b
            {g: {a: [{x: 1}, 2]}}                     | has one type
            {g: {a: [{x: 1}, [{x: 1}]]}}              | has one type
            {g: {a: [{x: null}]}}                     | no constant for null
            """)
    void refusesWhatFortranWouldMisread(String yaml, String message) {
        assertThatThrownBy(() -> render(NAMELIST.groups().derivedTypes(), yaml))
                .hasMessageStartingWith("<text>:1:")
                .hasMessageContaining(message);
    }

    @Test
    void otherFormatsRefuseTheseSettings() {
        assertThatThrownBy(() -> Exporter.of(Format.FORTRAN).groups()).hasMessageContaining("is for namelist");
        assertThatThrownBy(() -> Exporter.of(Format.C).derivedTypes()).hasMessageContaining("is for namelist");
    }
}
