package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSystemTest {
    private static Sweep load(String yaml) {
        return Powerconf.loader().loadText("'@units': {cell: 20 um, photon: new, spin: 2 rpm}\n" + yaml);
    }

    private static String render(Exporter exporter, String units, String yaml) {
        Sweep sweep = load(yaml);
        return exporter.units(UnitSystem.of(units, sweep)).render(sweep.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            si                | 3 m              | 3.0 # meter
            SI                | 1 um             | 1.0e-06 # meter
            si                | 7                | 7
            si                | 32 degF          | 273.15 # kelvin
            si                | 9 delta_degF     | 5.0 # kelvin
            si                | 4.18 J/g/degC    | 4180.0 # meter ** 2 / kelvin / second ** 2
            si                | 5 %              | 0.05
            si                | 5 mm/m           | 0.005
            si                | 20 dBm           | 0.1 # kilogram * meter ** 2 / second ** 3
            si                | 0.5 turn         | 3.141592653589793 # radian
            si                | 180 deg/s        | 3.141592653589793 # radian / second
            si                | 1 W/m^2/sr/Hz    | 1.0 # kilogram / radian ** 2 / second ** 2
            si                | 2 kHz            | 2000.0 # 1 / second
            si                | 2 KiB            | 16384.0 # bit
            si                | 2 cell           | 4.0e-05 # meter
            si                | 3 kphoton/ms     | 3000000.0 # photon / second
            si                | inf mm           | .inf # meter
            cgs               | 1 J              | 10000000.0 # centimeter ** 2 * gram / second ** 2
            cgs               | 2 mol/L          | 0.002 # mole / centimeter ** 3
            cm,g,s,abA        | 1 T              | 10000.0 # gram / abampere / second ** 2
            mm                | 1 N              | 1000.0 # kilogram * millimeter / second ** 2
            mm,tonne,s        | 7850 kg/m^3      | 7.85e-09 # metric_ton / millimeter ** 3
            mm, tonne, s, MPa | 1 bar            | 0.1 # metric_ton / millimeter / second ** 2
            N,mm,s,MPa,rad    | 210 GPa          | 210000.0 # newton / millimeter ** 2
            mm,N              | 7850 kg/m^3      | 7.85e-09 # newton * second ** 2 / millimeter ** 4
            mm,tonne,s,V      | 2 A              | 2000.0 # metric_ton * millimeter ** 2 / second ** 3 / volt
            inch,lbf,s,degR   | 32 degF          | 491.67 # degree_Rankine
            inch,lbf,s        | 3 psi            | 3.0 # force_pound / inch ** 2
            cm                | 1 Pa*m^(1/2)     | 0.1 # kilogram / centimeter ** 0.5 / second ** 2
            cell,kphoton      | 1 photon/um      | 0.02 # kilophoton / cell
            byte              | 2 KiB            | 2048.0 # byte
            """)
    void convertsEachKindOfQuantity(String units, String value, String expected) {
        assertThat(render(Exporter.of(Format.YAML), units, "x: " + value)).isEqualTo("x: " + expected + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            60 rpm      | ambiguous
            3 cycle/s   | .to('Hz')
            2 spin      | ambiguous
            900 rpm/V   | ambiguous
            5 cycle/mm  | ambiguous
            3 dB        | .to('') for the ratio of powers
            0.2 dB/km   | .m_as('dB/km')
            1e308 km    | too large
            1e-320 fm   | too small
            """)
    void refusesWhatIsAmbiguousOrOutOfRange(String value, String message) {
        assertThatThrownBy(() -> render(Exporter.of(Format.C), "si", "x: " + value))
                .hasMessageStartingWith("<text>:2:4: error: /x:")
                .hasMessageContaining(message);
    }

    @Test
    void reportsEveryRefusalButNoneForWhatIsLeftOut() {
        String yaml = "a: 1 rpm\nb: {c: 2 dB}\nd: 1 mm";
        assertThat(catchThrowableOfType(ConfigException.class, () -> render(Exporter.of(Format.C), "si", yaml))
                        .problems())
                .extracting(Problem::path)
                .containsExactly("/a", "/b/c");
        assertThat(render(Exporter.of(Format.TOML).select("d"), "si", yaml)).isEqualTo("d = 0.001\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mm,cm         | mm and cm each measure a length
            mm,kg,N       | N does not fit the other units, which give a force in kg*mm/s^2
            mm,N,Pa       | Pa does not fit
            mm,V          | add one for a current or a mass
            imperial      | write si, cgs, or units that fit together
            mm,tone       | did you mean tonne
            cell          | unknown unit
            mm,           | a unit is missing
            ''            | a unit is missing
            mil           | write thou
            mm,degC       | write K or degR
            delta_degF    | write K or degR
            mm,deg        | always in radians
            rpm           | always in radians
            %             | no set chooses
            dBm           | no set chooses
            """)
    void refusesASetThatCannotHold(String units, String message) {
        assertThatThrownBy(() -> UnitSystem.of(units))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yaml     | - 25.4 # millimeter
            json     | "x": [ 10.0, 25.4 ]
            toml     | x = [10.0, 25.4]
            c        | double X[2] = {10.0, 25.4}; // millimeter
            cpp      | double X[2] = {10.0, 25.4}; // millimeter
            fortran  | x(2) = [10.0_real64, 25.4_real64] ! millimeter
            namelist | x(1:2) = 10.0, 25.4 ! millimeter
            rust     | X: [f64; 2] = [10.0, 25.4]; // millimeter
            bash     | X=(10.0 25.4) # millimeter
            """)
    void everyFormatGetsBareNumbers(String format, String expected) {
        assertThat(render(Exporter.of(Format.named(format)), "mm", "x: [1 cm, 1 inch]"))
                .contains(expected);
    }

    @Test
    void aSplitQuantityKeepsItsUnit() {
        assertThat(render(Exporter.of(Format.TOML).splitQuantities(), "mm", "x: 1 cm\ny: 5 %"))
                .isEqualTo("x.value = 10.0\nx.unit = 'millimeter'\ny = 0.05\n");
        assertThat(render(Exporter.of(Format.YAML).splitQuantities(), "mm", "x: 1 cm"))
                .isEqualTo("x:\n  value: 10.0\n  unit: millimeter\n");
    }

    @Test
    void anArrayStillHasOneDimension() {
        assertThatThrownBy(() -> render(Exporter.of(Format.C), "si", "x: [1 mm, 1 s]"))
                .hasMessageContaining("an array has one unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cgs      | 1
            cm,g,s,A | 0
            """)
    void cgsAloneLeavesElectricUnitsInDoubt(String units, int count) {
        List<Problem> warnings = new ArrayList<>();
        String text = Exporter.of(Format.BASH)
                .units(UnitSystem.of(units))
                .render(Powerconf.loader()
                        .onWarning(warnings::add)
                        .loadText("b: 1 T\ni: 2 A")
                        .get(0));
        assertThat(text).contains("B=1000.0 #", "I=2.0 # ampere");
        assertThat(warnings)
                .hasSize(count)
                .allMatch(warning -> warning.message().contains("cm,g,s,abA"));
    }
}
