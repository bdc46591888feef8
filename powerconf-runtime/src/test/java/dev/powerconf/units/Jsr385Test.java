package dev.powerconf.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.powerconf.ConfigException;
import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.internal.measure.QuantityTypes;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.measure.MetricPrefix;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Frequency;
import javax.measure.quantity.Length;
import javax.measure.quantity.Power;
import javax.measure.quantity.Temperature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.units.indriya.quantity.Quantities;
import tech.units.indriya.unit.Units;

class Jsr385Test {
    static Set<String> types() {
        return QuantityTypes.names();
    }

    @ParameterizedTest
    @MethodSource("types")
    <Q extends Quantity<Q>> void eachStandardTypeCrossesBothWays(String name) throws ClassNotFoundException {
        @SuppressWarnings("unchecked") // The names are those of quantity types.
        Class<Q> type = (Class<Q>) Class.forName(name);
        Unit<Q> si = Units.getInstance().getUnit(type);
        Measure measure = Measure.of(2.5, QuantityTypes.unitOf(name).toString());
        assertThat(measure.toQuantity(type).to(si).getValue().doubleValue()).isEqualTo(2.5);
        assertThat(Measure.from(Quantities.getQuantity(2.5, si))).isEqualTo(measure);
        assertThat(Measure.from(Quantities.getQuantity(2500, MetricPrefix.MILLI(si))))
                .isEqualTo(measure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 um",
                "3 furlong",
                "2 mg",
                "1.5 t",
                "6.28e8 J/mol",
                "1 kg m/s^2",
                "3 psi",
                "2 eV",
                "1.5 pc",
                "30 deg",
                "60 rpm",
                "20 degC",
                "68 degF",
                "5 delta_degF",
                "4.18 J/g/degC",
                "4 nV/Hz^0.5",
                "5 %",
                "7",
                "3 Jy",
                "2 km^2",
                "3 1/cm",
                "2 kBq",
                "1 lm",
                "2 msr",
                "30 dBm"
            })
    void theAmountSurvivesThereAndBack(String text) {
        Measure measure = Measure.parse(text);
        assertThat(Measure.from(measure.toQuantity()).to(measure.unit()).magnitude())
                .isCloseTo(measure.magnitude(), withinPercentage(1e-13));
    }

    private static <Q extends Quantity<Q>> double in(String text, Class<Q> type, Unit<Q> unit) {
        return Measure.parse(text).toQuantity(type).to(unit).getValue().doubleValue();
    }

    @Test
    void indriyaConvertsUnitsThatItLacks() {
        assertThat(in("1 mile", Length.class, Units.METRE)).isEqualTo(1609.344);
        assertThat(in("180 deg", Angle.class, Units.RADIAN)).isEqualTo(Math.PI);
        assertThat(in("120 rpm", Frequency.class, Units.HERTZ)).isEqualTo(2);
        assertThat(in("20 dBm", Power.class, Units.WATT)).isEqualTo(0.1);
    }

    @Test
    void temperaturesKeepTheirZero() {
        assertThat(Measure.parse("20 degC").toQuantity(Temperature.class).getUnit())
                .isEqualTo(Units.CELSIUS);
        assertThat(in("20 degC", Temperature.class, Units.KELVIN)).isEqualTo(293.15);
        assertThat(in("212 degF", Temperature.class, Units.CELSIUS)).isEqualTo(100);
        assertThat(in("9 delta_degF", Temperature.class, Units.CELSIUS)).isEqualTo(5);
        assertThat(Measure.from(Quantities.getQuantity(20, Units.CELSIUS))).hasToString("20 degree_Celsius");
        assertThat(Measure.from(Quantities.getQuantity(5, Units.CELSIUS, Quantity.Scale.RELATIVE)))
                .hasToString("5 delta_degree_Celsius");
    }

    @Test
    void readsTheUnitsThatIndriyaDerives() {
        assertThat(Measure.from(Quantities.getQuantity(36, Units.KILOMETRE_PER_HOUR)))
                .isEqualTo(Measure.parse("10 m/s"));
        assertThat(Measure.from(Quantities.getQuantity(2, Units.LITRE))).isEqualTo(Measure.parse("2 L"));
        assertThat(Measure.from(Quantities.getQuantity(5, Units.PERCENT))).isEqualTo(Measure.parse("0.05"));
        assertThat(Measure.from(
                        Quantities.getQuantity(2, Units.JOULE.divide(Units.GRAM).divide(Units.CELSIUS))))
                .isEqualTo(Measure.parse("2 J/g/K"));
        assertThat(Measure.from(Quantities.getQuantity(6, Units.CELSIUS.divide(Units.MINUTE))))
                .isEqualTo(Measure.parse("0.1 K/s"));
    }

    @ParameterizedTest
    @CsvSource({"1 kg, a mass", "1 rad/s, hertz count turns", "inf Hz, cannot hold"})
    void refusesWhatIsNoFrequency(String text, String cause) {
        assertThatThrownBy(() -> Measure.parse(text).toQuantity(Frequency.class))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 byte", "1 pixel"})
    void refusesADimensionThatTheStandardLacks(String text) {
        assertThatThrownBy(() -> Measure.parse(text).toQuantity())
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("no dimension");
    }

    @Test
    void indriyaLoadsOnlyWhenItIsUsed() throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader fresh =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            Class<?> type = fresh.loadClass(Measure.class.getName());
            Object measure = type.getMethod("parse", String.class).invoke(null, "3 cm");
            assertThat(type.getMethod("to", String.class).invoke(measure, "mm")).hasToString("30.0 millimeter");
            assertThat(loaded).noneMatch(name -> name.startsWith("tech.units"));
            // Indriya finds its services through the thread.
            Thread.currentThread().setContextClassLoader(fresh);
            type.getMethod("toQuantity").invoke(measure);
            assertThat(loaded).anyMatch(name -> name.startsWith("tech.units"));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "50 Hz, Hz",
        "2 kHz, kHz",
        "3 N, N",
        "1 MPa, MPa",
        "2 mW, mW",
        "4 kBq, kBq",
        "2 mSv, mSv",
        "1 Gy, Gy",
        "3 lx, lx",
        "2 sr, sr",
        "5 mg, mg",
        "3 min, min",
        "2 L, l",
        "5 %, %",
        "36 km/h, km/h"
    })
    void anUntypedQuantityKeepsAUnitThatHasAName(String text, String symbol) {
        Measure measure = Measure.parse(text);
        assertThat(measure.toQuantity().getUnit()).hasToString(symbol);
        assertThat(measure.toQuantity().getValue().doubleValue()).isEqualTo(measure.magnitude());
        assertThat(Measure.from(measure.toQuantity())).isEqualTo(measure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"60 rpm", "1 turn/s", "3600 revolution/hour"})
    void turnsComeBackAsTurnsAndDrawAWarning(String text) {
        List<Problem> warnings = new ArrayList<>();
        Quantity<?> crossed = Powerconf.loader()
                .onWarning(warnings::add)
                .loadText("f: " + text)
                .get(0)
                .tree()
                .getMeasure("f")
                .toQuantity();
        assertThat(Measure.from(crossed).to("Hz").magnitude()).isEqualTo(1);
        assertThat(Measure.from(crossed).to("rad/s").magnitude()).isEqualTo(2 * Math.PI);
        assertThat(crossed.toSystemUnit().getValue().doubleValue()).isCloseTo(2 * Math.PI, withinPercentage(1e-13));
        assertThat(warnings).singleElement().asString().contains("use toQuantity(Frequency.class)");
    }
}
