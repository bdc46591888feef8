package dev.powerconf.internal.units;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.internal.numbers.Fraction;
import dev.powerconf.internal.numbers.Num;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CataloguePropertiesTest {
    private static final Units UNITS = Units.STANDARD;
    private static final List<String> NAMES =
            List.copyOf(UNITS.spellingsByName().keySet());
    private static final List<UnitStyle> READABLE = Stream.of(UnitStyle.values())
            .filter(style -> !style.name().contains("LATEX"))
            .toList();

    private static Atom atom(String spelling) {
        return Names.STANDARD.find(spelling);
    }

    @Test
    void noPrefixedNameShadowsAWholeOne() {
        for (String spelling : Catalogue.STANDARD.spellings()) {
            assertThat(UNITS.unit(spelling).toString())
                    .as(spelling)
                    .isEqualTo(Catalogue.STANDARD.find(spelling).name());
        }
    }

    @Test
    void everyLongPrefixScalesEveryNameThatTakesIt() {
        for (String name : NAMES) {
            for (Prefix prefix : Prefix.ALL) {
                if (prefix.fits(atom(name))) {
                    assertThat(atom(prefix.name() + name).factor())
                            .as(prefix.name() + name)
                            .isEqualTo(prefix.factor().times(atom(name).factor()));
                }
            }
        }
    }

    @Test
    void everyNameReadsBackInEveryFormat() {
        NAMES.forEach(name -> assertReadsBack(UNITS.unit(name)));
    }

    @Provide
    Arbitrary<String> products() {
        Arbitrary<String> name = Combinators.combine(
                        Arbitraries.of("", "", "kilo", "micro", "milli", "peta", "femto", "centi"),
                        Arbitraries.of(NAMES))
                .as(String::concat)
                .filter(word -> atom(word) != null
                        && atom(word).kind() != Atom.Kind.LEVEL
                        && atom(word).factor().fraction().signum() > 0);
        return Combinators.combine(name, Arbitraries.of("1", "1", "2", "-1", "-3", "(1/2)", "(-2/3)"))
                .as((word, power) -> word + "^" + power)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(terms -> String.join("*", terms));
    }

    @Property(seed = "1", tries = 500)
    void everyProductReadsBackInEveryFormat(@ForAll("products") String product) {
        assertReadsBack(UNITS.unit(product));
    }

    /** A symbol may name the same size otherwise: a femtometer prints as fm, which is the fermi. */
    private static void assertReadsBack(Unit unit) {
        for (UnitStyle style : READABLE) {
            Unit read = UNITS.unit(style.print(unit));
            String where = unit + " as " + style + ": " + style.print(unit);
            assertThat(read.factor()).as(where).isEqualTo(unit.factor());
            assertThat(read.bases()).as(where).isEqualTo(unit.bases());
            assertThat(read.isProportional()).as(where).isEqualTo(unit.isProportional());
        }
    }

    @Property(seed = "2", tries = 1000)
    void convertingThereAndBackIsExact(@ForAll Random random, @ForAll int thousandths) {
        Unit from = UNITS.unit(NAMES.get(random.nextInt(NAMES.size())));
        Assume.that(!from.isLevel());
        List<Unit> targets = NAMES.stream()
                .map(UNITS::unit)
                .filter(unit -> from.convertsTo(unit) && !unit.isLevel() && unit.isGain() == from.isGain())
                .toList();
        Unit to = targets.get(random.nextInt(targets.size()));
        Num value = Num.of(Fraction.of(thousandths, 1000));
        Num back = to.to(from).apply(from.to(to).apply(value));
        assertThat(back.toFraction()).as("%s by way of %s", from, to).isEqualTo(value.toFraction());
    }
}
