package dev.powerconf.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitRegistryTest {
    private static final UnitRegistry OWN =
            UnitRegistry.standard().define("cell = 20 um").define("coin = new");

    @Test
    void definesMultiplesAndDimensions() {
        assertThat(OWN.parse("3 kcells").to("mm")).hasToString("60.0 millimeter");
        assertThat(Measure.parse("1 mm").plus(OWN.parse("5 cell")).to("cell").magnitude())
                .isEqualTo(55);
        assertThat(OWN.parse("1 coin").isCompatibleWith("")).isFalse();
        assertThat(OWN.compatibleWith("m")).contains("cell", "inch").doesNotContain("coin", "second");
        assertThat(OWN.names().get("meter")).containsExactly("m", "meter", "metre");
    }

    @ParameterizedTest
    @CsvSource({
        "km = 1 m, known already",
        "cell = 30 um, known already",
        "warm = 20 degC, starts at zero",
        "back = -1 m, positive",
        "2x = 1 m, cannot name",
        "cell, expected a definition",
        "x = 1 nope, nope"
    })
    void refusesABadDefinition(String definition, String cause) {
        assertThatThrownBy(() -> OWN.define(definition))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void twoMeaningsOfOneNameNeverMix() {
        Measure small = OWN.parse("1 cell");
        Measure large = UnitRegistry.standard().define("cell = 40 um").parse("1 cell");
        assertThat(small.to("um").magnitude()).isEqualTo(20);
        assertThat(large.to("um").magnitude()).isEqualTo(40);
        assertThat(small.plus(large).magnitude()).isEqualTo(3);
        assertThat(small).isNotEqualTo(large);
        assertThatThrownBy(() -> small.times(large)).hasMessageContaining("two different definitions");
    }

    @Test
    void unitsNeverLeakFromOneLoadToAnother() {
        Loader loader = Powerconf.loader();
        for (int size : List.of(20, 40)) {
            ConfigTree tree = loader.loadText("{'@units': {cell: " + size + " um}, a: 2 cell}")
                    .get(0)
                    .tree();
            assertThat(tree.getDouble("a", "um")).isEqualTo(2 * size);
        }
        assertThat(loader.units(OWN).loadText("a: 2 cells").get(0).tree().toYaml())
                .isEqualTo("a: 2 cell\n");
        assertThat(loader.loadText("a: 2 cells").get(0).tree().toYaml()).isEqualTo("a: '2 cells'\n");
        assertThatThrownBy(() -> Measure.parse("2 cell")).hasMessageContaining("unknown unit 'cell'");
    }
}
