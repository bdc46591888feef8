package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables {@code \n} stands for a line break, and {@code =>} parts a file from words of its only warning. */
class SlipsTest {
    static List<Problem> warnings(Loader loader, String yaml) {
        List<Problem> warnings = new ArrayList<>();
        loader.onWarning(warnings::add).loadText(yaml.replace("\\n", "\n")).check();
        return warnings;
    }

    static void assertWarns(Loader loader, String yaml, String words) {
        assertThat(warnings(loader, yaml)).as(yaml).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains(words);
            assertThat(warning.location().line()).isPositive();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            10um => write 10 um,
            300K => write 300 K,
            5% => write 5 %,
            2.5GHz => write 2.5 GHz
            30deg => write 30 deg
            3meters => write 3 meters
            9.81m/s^2 => write 9.81 m/s^2
            5cm2 => write 5 cm2
            1e-3s => write 1e-3 s
            1,5 => as in 1.5
            -0,25 cm => as in -0.25 cm
            1,5e-3 => as in 1.5e-3
            1,250 => 1.250 or 1250
            1.250,5 => as in 1250.5
            1,000,000 => as in 1000000
            1 064 nm => as in 1064 nm
            10 000 => as in 10000
            1'500 => as in 1500
            1.000.000 => as in 1000000
            1.0d-3 => write 1.0e-3
            1D-3 m => write 1e-3 m
            1.d0 => write 1.e0
            0.5_dp => write 0.5,
            1.5f => write 1.5,
            1.5 x 10^3 => write 1.5e3
            2*10**-3 s => write 2e-3 s
            3×10⁸ m/s => power of ten
            10^-6 => write 1e-6
            5 ± 0.1 mm => write 5 mm
            –5 mm => write -5 mm
            “5 cm” => write 5 cm
            3 milimeter => 3 millimeter
            20 celcius => 20 celsius
            5 kw => 5 kW
            2 mhz => 2 mHz or 2 MHz
            4.18 J/(g K => mend its unit
            1/2 inch => $((1/2) * Q('inch'))
            5/3 => $(5/3)
            2 * 3.14 => $(2 * 3.14)
            2^10 => $(2**10)
            pi/2 => $(math.pi/2)
            sqrt(2) => $(math.sqrt(2))
            10 mm / 2 => $(Q('10 mm') / 2)
            1 ft 3 in => $(Q('1 ft') + Q('3 in'))
            5, => write 5 alone
            5 mm; => write 5 mm alone
            5 ! steps => write 5 alone
            5# steps => write 5 alone
            5 mm // coarse => write 5 mm alone
            .true. => write true
            flase => write false
            1O0 => write 100
            l00 mm => write 100 mm
            1e -6 => write 1e-6
            1.0E–6 => write 1.0E-6
            5 [mm] => write 5 mm
            ~5 mm => write 5 mm
            ½ inch => a decimal
            1 1/2 inch => $(1 + 1/2) inch
            5\\n  order 2 => indented further
            range(5) => $(range(5))
            np.linspace(0, 1, 11) => $(linspace(0, 1, 11))
            Q('3 cm') => $(Q('3 cm'))
            $ (${n} + 1) => without a space
            $(${d} / 2) mm => its unit twice
            (1, 2) => [1, 2]
            1 mm, 2 mm => [1 mm, 2 mm]
            {'@batch': [1..10]} => linspace
            {'@batch': [1, 2, ..., 10]} => linspace
            {temperature: 20 C} => degC
            {a: 30, b: '$(math.sin(${a}))'} => 30 deg
            .F. => write false
            10k => write 10000,
            2.5k => write 2500,
            4.7k ohm => write 4700 ohm
            2M => or else 2000000
            100K => 100000 for thousands
            1e-6. => write 1e-6,
            2.5. => write 2.5,
            {a: 90, b: '$(math.sin( ${a} ))'} => 90 deg
            {a: 90, b: '$(math.cos(-(${a})))'} => 90 deg
            {a: 90, b: '$(math.tan(${a} / 2))'} => 90 deg
            {a: 90, b: '$(${a} | math.sin)'} => 90 deg
            {a: [0, 45], b: '$(numpy.sin(${a}))'} => 45 deg
            {a: [1, 2], b: '$(${a} * 2)'} => numpy.array
            {a: [{d: 1 mm}], b: '$(2 * ${a/*/d})'} => numpy.array
            {a: [[1, 2]], b: '$([r * 2 for r in ${a}] + [0])'} => numpy.array
            {a: None, b: '$(1 if ${a} else 0)'} => write null
            {a: None, b: '$(not ${a})'} => write null
            {a: none, b: '$(${a} or 5)'} => write null
            {a: None, b: '$(${a} is None)'} => write null
            ${n} * 2 => $(${n} * 2)
            ${n}+1 => $(${n}+1)
            ${n} - ${n} => $(${n} - ${n})
            ${n}/2 => $(${n}/2)
            1/${n} => $(1/${n})
            ${d}/${d} => $(${d}/${d})
            -${d} => $(-${d})
            (${n} + 1) * $(2) => $((${n} + 1) * (2))
            int(${n}/2) => $(int(${n}/2))
            $n => ${n}
            sample #2.csv => 'sample #2.csv'
            {nx: 10, ny:20} => ny: 20
            {nx=10} => nx: 10
            \\n  nx:10\\n  ny:20 => nx: 10
            \\n  nx = 10 => nx: 10
            \\n  -1\\n  -2 => after its dash
            [1 2 3] => commas
            [1 mm; 2 mm] => commas
            [1, 2, 3 mm] => only the last
            {'@batch': [1, 2 mm]} => only the last
            {'@batch': [1 T, 2T, 3 T]} => write 2 T
            [1,000] => comma
            {batch: [1, 2]} => '@batch'
            {include: water.yml} => '@include'
            $(${q} + ${q}) => remove the quotes
            $(${q} == 10) => quote both sides
            $(max(${q}, '9')) => ordered as text
            """)
    void textThatWasMeantAsANumber(String value, String words) {
        assertWarns(Powerconf.loader(), "n: 3\nd: 2 mm\nq: '10'\nx: " + value, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2D",
                "3d",
                "1st",
                "2nd",
                "3rd",
                "4th order",
                "67P",
                "316L",
                "5G",
                "4K",
                "1080p",
                "64x64",
                "10x10",
                "8GB",
                "32bit",
                "5point",
                "9d41e07",
                "2d6",
                "1crn",
                "6061-T6",
                "13C",
                "15N",
                "2H",
                "3pm",
                "1.2.3",
                "192.168.100.200",
                "2026-03-04",
                "2019-2021",
                "2019 - 2021",
                "2019/2020",
                "03/2024",
                "1/2/2026",
                "24/7",
                "50/50",
                "3+1",
                "12:30:00",
                "0,1,2",
                "640 480",
                "0 0 1",
                "3 body problem",
                "2 layers",
                "4 cores",
                "3 bears",
                "2 motors",
                "3.1 Introduction",
                "10 mm x 20 mm",
                "1 to 5",
                "pi",
                "pipe",
                "inf",
                "None",
                "C++",
                ".hidden",
                "./a.out",
                "data*.csv",
                "run-2",
                "a=1",
                "http://localhost:80",
                "f(x)",
                "rk4 #4th order",
                "fast # 2",
                "'10um'",
                "\"1,5\"",
                "!!str 10um",
                "'${n} * 2'",
                "${n}/${n}",
                "${n}-${n}.dat",
                "${n}-1",
                "run-${n}",
                "${n}x${n}",
                "${n} cm",
                "$(${n} * 2) cm",
                "${s} - ${s}",
                "${s}/2",
                "${n}, ${n}",
                "-n ${n}",
                "$HOME",
                "l2",
                "H2O",
                "20 C",
                "1, 5",
                "$(Q('2 mm')) wide",
                "{a: 1, b: '$(math.sin(${a}))'}",
                "{a: 90, b: '$(math.sin(${a} * math.pi / 180))'}",
                "{a: [1, 2], b: '$(list(${a}) * 2)'}",
                "{a: [1, 2], b: '$(numpy.array(${a}) * 2)'}",
                "{a: [x, y], b: '$(${a} * 2)'}",
                "$([${n}] * 2)",
                "{a: None, b: 'limiter-${a}'}",
                "{a: 'None', b: '$(not ${a})'}",
                "{dt: 0.50, b: 'run-${dt}'}",
                "{v: 1.0, b: 'run-${v}'}",
                "[auto, 2.50]",
                "1.2.0",
                "[a, b, ...]",
                "[2019-2021]",
                "[1s, 2s, 2p]",
                "[auto, 5 mm]",
                "[3, 10 mm]",
                "[0, 1 mm, 2 mm]",
                "[1,2,3]",
                "[01,02,03]",
                "[1,100]",
                "[nx=10, ny=20]",
                "[on, off, auto]",
                "[yes, no]",
                "[true, auto]",
                "[CO, 'NO']",
                "{batch: 32}",
                "{batch: [16, 32], rate: 1}",
                "{'batch': [1, 2]}",
                "{include: stdio.h}",
                "{'a:b': }",
                "$(${s} + ${s})",
                "$(str(${q}) + str(${q}))",
                "$(${s} == 10)",
                "$(max('1', '2'))"
            })
    void aLabelDrawsNoWarning(String value) {
        String yaml = "n: 3\ns: name\nq: '10'\nx: " + value;
        assertThat(warnings(Powerconf.loader(), yaml)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a: NO\\nb: xs/${a}.dat => 'NO'
            a: off\\nb: $(str(${a})) => 'off'
            a: 00420\\nb: $(f'{${a}}.dat') => printed as 420
            a: 2024_01_05\\nc: ${a}\\nb: $('%s.dat' % ${c}) => printed as 20240105
            a: {'@batch': [CO, NO]}\\nb: ${a}.dat\\nc: ${a}.log => 'NO'
            a: [N2, NO, O2] => 'NO'
            python: 3.10\\nb: bin/python${python} => printed as 3.1
            version: 0.10\\nb: solver-${version} => '0.10'
            a: [1.9.2, 1.10] => '1.10'
            a: [A12, 007] => '007'
            a: NO\\nb: $(${a} == 'NO') => quote both sides
            """)
    void aLabelThatLosesItsSpelling(String yaml, String words) {
        assertWarns(Powerconf.loader(), yaml, words);
    }

    @Test
    void aWrittenListIsRepeatedQuietlyInACompiledSweep() {
        assertThat(warnings(Powerconf.loader(), "n: {'@batch': '$(range(3000))'}\nz: $(len([0] * (${n} % 3)))"))
                .isEmpty();
    }

    @Test
    void warningsThatAreNotShownAreAnnounced() {
        String yaml = IntStream.range(0, 150).mapToObj(i -> "k" + i + ": 5um\n").collect(Collectors.joining());
        assertThat(warnings(Powerconf.loader(), yaml))
                .hasSize(101)
                .last()
                .asString()
                .contains("more warnings");
        assertThatThrownBy(() -> Powerconf.loader().strict().loadText(yaml)).hasMessageContaining("more warnings");
    }

    @Test
    void aTextThatArithmeticRefusesIsReportedOnce() {
        List<Problem> warnings = new ArrayList<>();
        Sweep sweep = Powerconf.loader().onWarning(warnings::add).loadText("a: 3 milimeter\nb: $(${a} * 2)");
        assertThatThrownBy(sweep::check).hasMessageContaining("millimeter");
        assertThat(warnings).isEmpty();
    }

    @Test
    void strictThrowsEachWarningWhereItIsMet() {
        List<Problem> heard = new ArrayList<>();
        Loader strict = Powerconf.loader().onWarning(heard::add).strict();
        assertThat(catchThrowableOfType(ConfigException.class, () -> strict.loadText("a: 10um\nb: 1,5\nc: 2 Nm"))
                        .problems())
                .extracting(Problem::severity, problem -> problem.location().line())
                .containsExactly(
                        tuple(Problem.Severity.ERROR, 1),
                        tuple(Problem.Severity.ERROR, 2),
                        tuple(Problem.Severity.ERROR, 3));
        String computed = "a: {'@batch': [0, 90]}\nb: $(Q('30 deg') + ${a})";
        assertThatThrownBy(strict.loadText(computed)::check).hasMessageContaining("90 deg");
        assertThatThrownBy(() -> strict.loadText(computed).get(1)).hasMessageContaining("90 deg");
        assertThatThrownBy(() -> strict.evaluate("Q('30 deg') + 90")).hasMessageContaining("90 deg");
        assertThat(strict.loadText(computed).get(0).tree().getDouble("b", "deg"))
                .isEqualTo(30);
        assertThat(heard).isEmpty();
    }
}
