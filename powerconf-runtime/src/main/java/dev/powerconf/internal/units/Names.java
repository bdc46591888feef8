package dev.powerconf.internal.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unit that a word names: whole, else prefixed, else as a plural. A user's units never shadow the standard.
 */
final class Names {
    static final Names STANDARD = new Names(Map.of());

    private final Map<String, Atom> custom;

    Names(Map<String, Atom> custom) {
        this.custom = custom;
    }

    Map<String, Atom> custom() {
        return custom;
    }

    @Nullable
    Atom find(String word) {
        // Greek mu, and the ohm, kelvin and ångström signs, look the same as the letters in the catalogue.
        String plain = word.replace('\u03bc', '\u00b5')
                .replace('\u2126', '\u03a9')
                .replace('\u212a', 'K')
                .replace('\u212b', '\u00c5')
                .replace("A\u030a", "\u00c5")
                .replace('\u00ba', '\u00b0');
        Atom standard = find(plain, false);
        return standard != null || custom.isEmpty() ? standard : find(word, true);
    }

    private @Nullable Atom find(String word, boolean own) {
        Atom singular = prefixed(word, 1, own);
        return singular == null && word.endsWith("s")
                ? prefixed(word.substring(0, word.length() - 1), 2, own)
                : singular;
    }

    private @Nullable Atom prefixed(String word, int shortestStem, boolean own) {
        Atom whole = word.length() < shortestStem ? null : whole(word, own);
        if (whole != null) {
            return whole;
        }
        for (Prefix prefix : Prefix.ALL) {
            for (String spelling : prefix.spellings()) {
                if (word.length() >= spelling.length() + shortestStem && word.startsWith(spelling)) {
                    Atom stem = whole(word.substring(spelling.length()), own);
                    if (stem != null && prefix.fits(stem)) {
                        Atom named = whole(prefix.name() + stem.name(), own);
                        return named != null ? named : prefix.on(stem);
                    }
                }
            }
        }
        return null;
    }

    private @Nullable Atom whole(String word, boolean own) {
        return own ? custom.get(word) : Catalogue.STANDARD.find(word);
    }

    List<String> wholeSpellings() {
        List<String> all = new ArrayList<>(custom.keySet());
        all.addAll(Catalogue.STANDARD.spellings());
        return all;
    }
}
