package dev.powerconf;

import static dev.powerconf.SlipsTest.assertWarns;
import static dev.powerconf.SlipsTest.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are written as those of {@link SlipsTest}. */
class LayerSlipsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            s: {steps: 5}\\n---\\ns: {setps: 7} => write 'steps'
            s: {steps: 5}\\n---\\ns: {Steps: 7} => write 'steps'
            relTol: 5\\n---\\nrel_tol: 7 => write 'relTol'
            damping: 5\\n---\\ndampping: 7 => write 'damping'
            damping: 5\\n---\\ndaping: 7 => write 'damping'
            damping: 5\\n---\\nadmping: 7 => write 'damping'
            tolerance: 5\\n---\\ntolerence: 7 => write 'tolerance'
            step: 5\\n---\\nsetp: 7 => write 'step'
            tol: 5\\n---\\ntop: 7 => write 'tol'
            solver: {steps: 5}\\n---\\nsolvr: {steps: 7} => write 'solver'
            s: [{steps: 5}]\\n---\\ns: [{step: 7}] => write 'steps'
            d: &d {steps: 5}\\ns: {<<: *d, stepz: 7} => write 'steps'
            s: {steps: 5}\\n---\\ns.steps: 7 => s: {steps: ...}
            s: {steps: 5}\\n---\\ns/steps: 7 => s: {steps: ...}
            s: [{d: 5}]\\n---\\ns[0].d: 7 => --set s/0/d=
            s: {steps: 5}\\n---\\nsteps: 7 => s: {steps: ...}
            s: {steps: 5}\\n---\\ns: => write null
            s: [1, 2]\\n---\\ns: => write null
            f: {a: 1, b: 2}\\ns: ${f}\\n---\\ns: {a: 7} => drops b
            f: {a: 1, b: 2}\\ns: $(${f} if 1 else ${f})\\n---\\ns: {a: 7} => drops b
            s: {'@batch': [{a: 1, b: 2}, {a: 2, c: 3}]}\\n---\\ns: {a: 7} => drops b, c
            '@batch': [{a: 1, b: 2}, {a: 2, b: 3}]\\n---\\na: 7 => drops b
            s: {a: 1, b: 2}\\n---\\ns: {'@batch': [{a: 2}, {a: 3}]} => drops b
            a: {'@batch': [1, 2], '@zip': z}\\nb: {'@batch': [3, 4], '@zip': z}\\n---\\na: 1 => every value of /b
            l: [{name: a, k: 1}, {name: b, k: 2}]\\n---\\nl: [{name: b, k: 9}] => over item 1
            a: 1\\n---\\na: 2\\n---\\n# nothing => empty document
            """)
    void aLayerThatMissesOrDrops(String yaml, String words) {
        assertWarns(Powerconf.loader(), yaml, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1: 1\n---\nx2: 2",
                "pump: 1\n---\npump2: 2",
                "T: 1\n---\nt: 2",
                "step: 1\n---\nstop: 2",
                "atol: 1\n---\nrtol: 2",
                "CO2: 1\n---\nSO2: 2",
                "NO2: 1\n---\nN2O: 2",
                "methane: 1\n---\nethane: 2",
                "ethane: 1\n---\nmethane: 2",
                "ethane: 1\n---\nethene: 2",
                "nitrate: 1\n---\nnitrite: 2",
                "phi: 1\n---\npsi: 2",
                "eta: 1\n---\nbeta: 2",
                "lower: 1\n---\npower: 2",
                "dx: 1\n---\ndt: 2",
                "xmin: 1\n---\nymin: 2",
                "x_max: 1\n---\ny_max: 2",
                "min: 1\n---\nmax: 2",
                "rho_a: 1\n---\nrho_b: 2",
                "T_max: 1\n---\nt_max: 2",
                "sizeX: 1\n---\nsizeY: 2",
                "mode: 1\n---\n'model': 2",
                "step: 1\n---\nsteps: $(2 * ${step})",
                "step: 1\n---\nsteps: 2\nend: ${steps}",
                "step: 1\nsteps: 2\n---\nsteps: 3",
                "s: {name: a}\n---\nname: b",
                "plot: true\n---\nplot.title: b",
                "s: {a: 1}\n---\ns: null",
                "s: {a: 1}\n---\ns: {}",
                "f: {a: 1}\ns: ${f}\n---\ns: {a: 7}",
                "f: 1\ns: ${f}\n---\ns: {a: 7}",
                "f: {a: 1, b: 2}\ns: ${f}\n---\ns: {'@batch': [{a: 7}]}",
                "s: {'@batch': [{a: 1, b: 2}, {a: 2}]}\n---\ns: {a: 7}",
                "a: {'@batch': [1, 2], '@zip': z}\nb: {'@batch': [3, 4], '@zip': z}\n---\na: 1\nb: 3",
                "l: [{name: a, k: 1}]\n---\nl: [{name: c, k: 9}]",
                "l: [{name: a, k: 1}, {name: b, k: 2}]\n---\nl: [{}, {name: b, k: 9}]",
                "l: [{name: a, k: 1}, {name: b, k: 2}]\n---\nl: [{name: b, k: 2}, {name: a, k: 1}]",
                "a: 1\n---\n---\na: 2",
                "a: 1\n---\na: 2\n--- {}",
                "a: 1\n'@assert': $(${a} > 0)\n---\n'@assert': $(${a} < 9)",
                "a: 007\nb: $(f'{${a}:03d}')",
                "a: true\nn: 1_000\nb: ${a}-${n}.dat",
                "a: yes\nb: $(1 if ${a} else 2)"
            })
    void layersAndLabelsThatMeanWhatTheySayDrawNoWarning(String yaml) {
        assertThat(warnings(Powerconf.loader(), yaml)).isEmpty();
    }

    @Test
    void anOverrideIsALayerToo() {
        assertWarns(Powerconf.loader().set("+s/setps", "7"), "s: {steps: 5}", "write 'steps'");
        assertWarns(Powerconf.loader().set("+s.steps", "7"), "s: {steps: 5}", "--set s/steps=");
        assertWarns(Powerconf.loader().set("f", "run #2.csv"), "f: a.csv", "'run #2.csv'");
        assertWarns(Powerconf.loader().set("l/0", "a #b"), "l: [c]", "'a #b'");
        assertWarns(Powerconf.loader().set("dx", "10um"), "dx: 5 um", "10 um");
        assertThat(warnings(
                        Powerconf.loader().set("f", "'run #2.csv'").set("s", "{a: 2}"), "f: a.csv\ns: {a: 1, b: 1}"))
                .isEmpty();
    }
}
