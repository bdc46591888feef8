package dev.powerconf.internal.units;

import dev.powerconf.internal.problems.Spelling;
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

    private static final List<String> COMMON_PREFIXES = List.of("m", "k", "M", "u", "n", "c", "G", "p", "T");
    private static final List<String> COMMON_PREFIX_NAMES =
            List.of("milli", "kilo", "mega", "micro", "nano", "centi", "giga", "pico", "femto", "tera");

    private Advice() {}

    static @Nullable String misleading(String word) {
        String meaning = MISLEADING.get(word);
        return meaning == null ? null : "'" + word + "' is " + meaning;
    }

    /** Slow, so it runs only once the fault is reported, and not for each label such as "3 bears". */
    static String unknown(String word, Names names) {
        String message = "unknown unit " + Spelling.quote(word);
        List<String> whole = names.wholeSpellings();
        Set<String> otherCase = new LinkedHashSet<>();
        List<String> candidates = new ArrayList<>(whole);
        for (String name : whole) {
            if (name.equalsIgnoreCase(word)) {
                otherCase.add(name);
            }
            for (String prefix : name.length() > 3 ? COMMON_PREFIX_NAMES : COMMON_PREFIXES) {
                if (word.equals(prefix + name)) {
                    return message + ": " + name + " does not take the prefix " + prefix;
                }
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
            return message + "; did you mean " + String.join(" or ", closest) + "? Units are case-sensitive";
        }
        List<String> near = Spelling.nearest(word, new LinkedHashSet<>(candidates), 3);
        return near.isEmpty() ? message : message + "; did you mean " + String.join(" or ", near) + "?";
    }
}
