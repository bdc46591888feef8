package dev.powerconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.units.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitShorthandsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            4.18 J/g/C => C is the coulomb here; for degrees write degC
            4180 J/(kg C) => degC
            4180 J kg-1 C-1 => degC
            75 J/mol/C => degC
            0.6 W/m/C => degC
            10 W/m^2/C => degC
            1.2e-5 1/C => degC
            12 um/m/C => degC
            50 ppm/C => degC
            2 C/W => degC
            1 BTU/lb/F => F is the farad here; for degrees write degF
            13 hr ft^2 F/BTU => degF
            0.6 W/mK => mK is the millikelvin here; for a conductivity write /(m K)
            26 mW/mK => /(m K)
            $(2 * Q('0.6 W/mK')) => /(m K)
            1e-3 kg/ms => kg/(m s)
            4.18 J/g C => use brackets
            9 F/min => degF
            5 C/km => degC
            2 C/h => degC
            41 uV/C => degC
            12 mt => for metric tons write t
            400 cfm => ft^3/min
            3 ac => for acres write acre
            3 mBtu => kBtu
            3 MBtu/h => kBtu
            5 mD => mdarcy
            90 kmph => km/h
            2 ma => milli + year
            7 kg/mt => milli + metric_ton
            """)
    void aTextbookShorthandDrawsOneWarning(String value, String words) {
        SlipsTest.assertWarns(Powerconf.loader(), "x: " + value, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4.18 J/g/degC",
                "1 BTU/lb/degF",
                "0.6 W/(m K)",
                "1e-3 kg/(m s)",
                "4.18 J/g/coulomb",
                "0.6 W/millikelvin",
                "1 kg/millisecond",
                "5 J/C",
                "5 N/C",
                "1 C/kg",
                "1 kg/C",
                "1 C/m^2",
                "96485 C/mol",
                "5e7 Gy/C",
                "6e18 count/C",
                "8.85e-12 F/m",
                "100 F/g",
                "3 mK/s",
                "40 mK/W",
                "20 mK",
                "2 g/ms",
                "5 mm/ms",
                "8.85e-14 F/cm",
                "12 millitonne",
                "3 milliBtu",
                "[1 hPa, 1 dL, 1 cSt, 1 mmHg, 1 cmH2O, 1 mcg, 1 daN, 1 Mt, 1 kBtu, 1 GiB, 1 uCi, 1 mGal, 1 fb, 1 Ma]",
                "[1 µm, 1 μs, 1 kΩ, 1 MS/m, 1 nT, 1 mJy, 1 kpsi, 1 mrem, 1 cGy, 1 msec, 1 kilometers, 1 dbar]"
            })
    void aUnitThatMeansWhatItSaysDrawsNone(String value) {
        assertThat(SlipsTest.warnings(Powerconf.loader(), "x: " + value)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            2.5 cfs => ft^3/s
            3 cumec => m^3/s
            300 gpm => gal/min
            30 gph => gal/h
            8 lpm => L/min
            5 MGD => Mgal/d
            40 psf => lbf/ft^2
            2 ksf => kip/ft^2
            80 ft-lbf => ft lbf
            1:200 => $(1/200)
            """)
    void aRefusedShorthandNamesASpellingThatWorks(String written, String advised) {
        assertThatThrownBy(() -> Measure.parse(written)).hasMessageContaining(advised);
        String value = advised.startsWith("$") ? advised : "$(Q('1 " + advised + "'))";
        assertThat(SlipsTest.warnings(Powerconf.loader(), "x: " + value)).isEmpty();
    }

    @Test
    void aUnitOfTheUsersOwnTakesAnyPrefix() {
        assertThat(SlipsTest.warnings(Powerconf.loader(), "'@units': {cell: 20 um}\nx: 3 hcell"))
                .isEmpty();
    }

    @Test
    void theValueStaysAsItWasRead() {
        ConfigTree read = Powerconf.loader()
                .onWarning(warning -> {})
                .loadText("x: 0.6 W/mK")
                .get(0)
                .tree();
        assertThat(read.getDouble("x", "W/K")).isEqualTo(600);
    }
}
