package dev.powerconf.internal.dip.units;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.ParsedUnit;
import dev.powerconf.internal.units.Power;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.units.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a unit with those symbols that scinumtools knows too, though our reader takes many more. */
public final class UnitSpelling {
    private static final String WITH_ANY_PREFIX = "m g s K C cd mol l J eV Pa N dyn T G Hz W D A H Ohm V F S kat";

    private static final String AS_THEY_ARE = "rad mrad sr deg ' '' au ly kly Mly Gly pc kpc Mpc Gpc Ao mil p pi in ft"
            + " yd mi u Da t kt Gt oz lb ton min h day yr kyr Gyr yr_t yr_g Cel degF degR ar har acre floz pt gal bbl"
            + " erg cal kcal Mcal Ha atm bar Mbar kbar dbar cbar mbar Ba Gy Sv Bq hp mph kn Mx Wb P cP St cSt Ka Gal"
            + " Bi Rad lm lx Np dB dBm dBW % ppth";

    private static final Map<Unit, String> SYMBOLS = symbols();

    private UnitSpelling() {}

    private static Map<Unit, String> symbols() {
        Map<Unit, String> symbols = new HashMap<>();
        for (String symbol : (WITH_ANY_PREFIX + " " + AS_THEY_ARE).split(" ", -1)) {
            symbols.putIfAbsent(ScaleParser.definition(symbol).unit(), symbol);
        }
        for (String stem : WITH_ANY_PREFIX.split(" ", -1)) {
            String name = ScaleParser.definition(stem).unit().toString();
            for (String prefix : Symbols.PREFIXES) {
                ParsedUnit read = Units.STANDARD.tryParse(prefix + stem);
                // PS is our metric horsepower, and their petasiemens.
                if (read != null && read.unit().toString().endsWith(name) && !Symbols.isOwn(prefix + stem)) {
                    symbols.putIfAbsent(read.unit(), prefix + stem);
                }
            }
        }
        return symbols;
    }

    /** Such as {@code kg/(m*s2)}, or null where a part has no symbol. */
    public static @Nullable String of(Unit unit) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        Map<Unit, Power> parts = unit.parts();
        boolean divides = parts.values().stream().anyMatch(power -> power.numerator() > 0);
        for (Map.Entry<Unit, Power> part : parts.entrySet()) {
            String symbol = SYMBOLS.get(part.getKey());
            if (symbol == null) {
                return null;
            }
            boolean isBelow = divides && part.getValue().numerator() < 0;
            Power power = isBelow ? part.getValue().negate() : part.getValue();
            (isBelow ? below : above)
                    .add(
                            power.equals(Power.ONE)
                                    ? symbol
                                    : symbol + power.toString().replace('/', ':'));
        }
        String divisor = String.join("*", below);
        String text = String.join("*", above)
                + (below.isEmpty() ? "" : below.size() == 1 ? "/" + divisor : "/(" + divisor + ")");
        // A power may turn a symbol into another name, as it does g into g0.
        return readsBack(text, unit) ? text : null;
    }

    private static boolean readsBack(String text, Unit unit) {
        try {
            return ScaleParser.definition(text).unit().equals(unit);
        } catch (Fault unreadable) {
            return false;
        }
    }
}
