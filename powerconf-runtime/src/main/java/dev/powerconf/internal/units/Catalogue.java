package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Fraction;
import dev.powerconf.internal.numbers.Num;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The standard units. The data files are indexed by name at the start, and a definition is read when it is used. */
final class Catalogue {
    static final Catalogue STANDARD = new Catalogue();

    private final Map<String, String> linesBySpelling = new LinkedHashMap<>(2048);
    private final Map<String, Atom> atomsByLine = new ConcurrentHashMap<>();

    private Catalogue() {
        for (String field :
                List.of("si", "laboratory", "electromagnetism", "astronomy", "constants", "customary", "trades")) {
            for (String line : lines(field + ".units")) {
                for (String spelling : spellings(line)) {
                    if (linesBySpelling.put(spelling, line) != null) {
                        throw new IllegalStateException("the catalogue defines " + spelling + " twice");
                    }
                }
            }
        }
    }

    /** The lines of a data file, less comments. */
    static List<String> lines(String file) {
        // The module finds its own resource without the URL machinery that the class would load.
        try (InputStream in = Catalogue.class.getModule().getResourceAsStream("dev/powerconf/internal/units/" + file)) {
            List<String> lines = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.isEmpty() && line.charAt(0) != '#') {
                    lines.add(line);
                }
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> spellings(String line) {
        List<String> spellings = new ArrayList<>();
        for (int from = 0; line.charAt(from) != '='; from = line.indexOf(' ', from) + 1) {
            int to = line.indexOf(' ', from);
            if (line.charAt(from) == '(') {
                spellings.add(0, line.substring(from + 1, to - 1));
            } else {
                spellings.add(line.substring(from, to));
            }
        }
        return spellings;
    }

    Set<String> spellings() {
        return linesBySpelling.keySet();
    }

    @Nullable
    Atom find(String spelling) {
        String line = linesBySpelling.get(spelling);
        if (line == null) {
            return null;
        }
        Atom atom = atomsByLine.get(line);
        if (atom == null) {
            atom = define(line);
            atomsByLine.put(line, atom);
        }
        return atom;
    }

    /** Whether people write a prefix on the unit with this name. On a unit of the user's own, they may write any. */
    boolean isUsual(Prefix prefix, String name) {
        String line = linesBySpelling.get(name);
        if (line == null) {
            return true;
        }
        int bar = line.indexOf(" | ");
        return bar >= 0 && !Collections.disjoint(List.of(line.substring(bar + 3).split(" ", -1)), prefix.spellings());
    }

    private Atom define(String entry) {
        int bar = entry.indexOf(" | ");
        String line = bar < 0 ? entry : entry.substring(0, bar);
        int semicolon = line.indexOf(" ; ");
        String trait = semicolon < 0 ? "" : line.substring(semicolon + 3);
        UnitParser.Product product =
                UnitParser.definition(line.substring(line.indexOf('=') + 1, semicolon < 0 ? line.length() : semicolon));
        Unit unit = Unit.of(product.terms());
        Prefix.Range prefixes = trait.equals("binary") ? Prefix.Range.BINARY : Prefix.Range.DECIMAL;
        Atom.Kind kind = Atom.Kind.PLAIN;
        Num offset = Num.of(0);
        if (trait.startsWith("offset=")) {
            kind = Atom.Kind.OFFSET;
            offset = Num.of(Fraction.of(new BigDecimal(trait.substring("offset=".length()))));
        } else if (!trait.isEmpty() && !trait.equals("binary") && !trait.equals("customary")) {
            kind = Atom.Kind.valueOf(trait.toUpperCase(Locale.ROOT));
        }
        for (Term term : product.terms()) {
            prefixes = term.atom().prefixes() == Prefix.Range.CUSTOMARY ? Prefix.Range.CUSTOMARY : prefixes;
        }
        if (trait.equals("customary")) {
            prefixes = Prefix.Range.CUSTOMARY;
        } else if (kind == Atom.Kind.OFFSET
                || kind == Atom.Kind.DELTA
                || kind == Atom.Kind.LEVEL
                || line.startsWith("percent")) {
            prefixes = Prefix.Range.NONE;
        }
        return new Atom(
                line.substring(0, line.indexOf(' ')),
                spellings(line),
                product.coefficient().times(unit.factor()),
                unit.bases(),
                kind,
                offset,
                prefixes,
                "");
    }
}
