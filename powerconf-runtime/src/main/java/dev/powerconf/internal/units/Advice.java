package dev.powerconf.internal.units;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.problems.Suggestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to tell someone whose unit is unknown, or known but probably not what they meant. */
final class Advice {
    private static final Map<String, String> MISLEADING = Map.of(
            "Nm", "a yarn count (m/g); for torque write N*m, and for nanometers nm",
            "dpi", "a dry pint; for dots per inch write DPI",
            "fps", "feet per second; for frames per second write Hz",
            "mil", "an angle, 1/6400 turn; for a thousandth of an inch write thou",
            "mils", "an angle, 1/6400 turn; for thousandths of an inch write thou",
            "rads", "a radiation dose, 0.01 Gy; for radians write rad",
            "Pas", "the plural of Pa; for a viscosity write Pa*s",
            "mPas", "the plural of mPa; for a viscosity write mPa*s",
            "pa", "a picoyear; for pascals write Pa",
            "k", "the Boltzmann constant; for kelvin write K");

    /** The names above that mislead with any prefix, as mNm does, by the full name of their unit. */
    private static final Map<String, String> MISLEADING_STEMS =
            Map.of("number_meter", "Nm", "dry_pint", "dpi", "foot_per_second", "fps", "rads", "rads");

    /** Those of the trades, which are unknown or read as something else. */
    private static final Map<String, String> ABBREVIATIONS = Map.ofEntries(
            Map.entry("mt", "metric tons write t"),
            Map.entry("MT", "metric tons write t"),
            Map.entry("ac", "acres write acre"),
            Map.entry("cfm", "cubic feet per minute write ft^3/min"),
            Map.entry("cfs", "cubic feet per second write ft^3/s"),
            Map.entry("cumec", "cubic meters per second write m^3/s"),
            Map.entry("gpm", "US gallons per minute write gal/min"),
            Map.entry("gph", "US gallons per hour write gal/h"),
            Map.entry("lpm", "liters per minute write L/min"),
            Map.entry("MGD", "millions of US gallons per day write Mgal/d"),
            Map.entry("psf", "a pressure in pounds per square foot write lbf/ft^2"),
            Map.entry("ksf", "kips per square foot write kip/ft^2"),
            Map.entry("mBtu", "thousands of Btu write kBtu"),
            Map.entry("MBtu", "thousands of Btu write kBtu"),
            Map.entry("mD", "millidarcies write mdarcy"),
            Map.entry("md", "millidarcies write mdarcy"),
            Map.entry("kD", "kilodaltons write kDa"),
            Map.entry("kmph", "kilometers per hour write km/h"),
            Map.entry("mR", "milliroentgens write mroentgen"));

    private static final List<String> COMMON_PREFIXES = List.of("m", "k", "M", "u", "n", "c", "G", "p", "T");
    private static final List<String> COMMON_PREFIX_NAMES =
            List.of("milli", "kilo", "mega", "micro", "nano", "centi", "giga", "pico", "femto", "tera");

    private Advice() {}

    static @Nullable String misleading(String word, Atom atom) {
        String meaning = MISLEADING.get(word);
        if (meaning != null) {
            return "'" + word + "' is " + meaning;
        }
        String name = atom.name().substring(atom.prefix().length());
        String stem = MISLEADING_STEMS.get(name);
        return stem == null || !(word.endsWith(stem) || word.endsWith(stem + "s"))
                ? oddPrefix(word, atom, name)
                : "in '" + word + "', " + stem + " is " + MISLEADING.get(stem);
    }

    /** Many a trade's abbreviation, such as mt or cfm, happens to be a prefix and a unit. */
    private static @Nullable String oddPrefix(String word, Atom atom, String name) {
        for (Prefix prefix : atom.prefix().isEmpty() || word.startsWith(atom.prefix()) || word.startsWith("deka")
                ? List.<Prefix>of()
                : Prefix.ALL) {
            if (prefix.name().equals(atom.prefix()) && !Catalogue.STANDARD.isUsual(prefix, name)) {
                return "'" + word + "' is read as " + atom.prefix() + " + " + name
                        + ", an unusual prefix for that unit; "
                        + (ABBREVIATIONS.containsKey(word)
                                ? "for " + ABBREVIATIONS.get(word)
                                : "write the unit that is meant")
                        + ", or else spell out " + atom.name();
            }
        }
        return null;
    }

    /** For an angle degree that is followed by another unit, as in "deg C" or "degrees Celsius". */
    static @Nullable String afterDegree(Atom next) {
        String meant = switch (next.name()) {
            case "coulomb", "degree_Celsius" -> "degC";
            case "farad", "degree_Fahrenheit" -> "degF";
            case "molar_gas_constant", "degree_Rankine" -> "degR";
            case "kelvin" -> "K";
            default -> null;
        };
        return meant == null ? null : "this is an angle times " + next.name() + "; for a temperature write " + meant;
    }

    /** What follows the message about a character that no unit has. */
    static String afterUnexpected(char character) {
        return switch (character) {
            case '-' -> "; write a product with a space, as in ft lbf";
            case ':' -> "; write a ratio as a division, as in $(1/200), and a time with its unit, as in 90 min";
            default -> "";
        };
    }

    /** Slow, so it runs only once the fault is reported, and not for each label such as "3 bears". */
    static Fault unknown(String word, Names names, boolean canDefine) {
        String message = "unknown unit " + Spelling.quote(word);
        if (ABBREVIATIONS.containsKey(word)) {
            return unknown(message + "; for " + ABBREVIATIONS.get(word), word, List.of());
        }
        List<String> whole = names.wholeSpellings();
        Set<String> otherCase = new LinkedHashSet<>();
        List<String> candidates = new ArrayList<>(whole);
        for (String name : whole) {
            if (name.equalsIgnoreCase(word)) {
                otherCase.add(name);
            }
            String before = word.endsWith(name) ? word.substring(0, word.length() - name.length()) : "";
            if (Prefix.ALL.stream().anyMatch(prefix -> prefix.spellings().contains(before))) {
                return unknown(message + ": " + name + " does not take the prefix " + before, word, List.of());
            }
            for (String prefix : name.length() > 3 ? COMMON_PREFIX_NAMES : COMMON_PREFIXES) {
                if (Spelling.distance(word.toLowerCase(Locale.ROOT), (prefix + name).toLowerCase(Locale.ROOT), 2) <= 2
                        && names.find(prefix + name) != null) {
                    candidates.add(prefix + name);
                }
            }
        }
        candidates.stream().filter(word::equalsIgnoreCase).forEach(otherCase::add);
        if (!otherCase.isEmpty()) {
            List<String> closest = otherCase.stream()
                    .sorted(Comparator.comparingInt(name -> Spelling.distance(word, name, 3)))
                    .limit(3)
                    .toList();
            return unknown(
                    message + "; did you mean " + String.join(" or ", closest) + "? Units are case-sensitive",
                    word,
                    closest);
        }
        List<String> near = Spelling.nearest(word, new LinkedHashSet<>(candidates), 3);
        // Any short word is near some symbol.
        boolean mayBeOwn = canDefine && (near.isEmpty() || word.length() <= 5);
        String cause = message + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?");
        String own = "A file can define a unit of its own, as in '@units': {" + Spelling.shorten(word) + ": new}";
        return unknown(mayBeOwn ? Spelling.withSentence(cause, own) : cause, word, near);
    }

    /** Of several units that are as near, such as mW and MW, the wrong one would give a wrong number unseen. */
    private static Fault unknown(String message, String word, List<String> near) {
        return new Fault(ProblemKind.UNKNOWN_UNIT, message)
                .suggesting(near.size() == 1 ? new Suggestion(word, near.get(0)) : null);
    }
}
