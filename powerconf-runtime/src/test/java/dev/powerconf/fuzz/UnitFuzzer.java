package dev.powerconf.fuzz;

import dev.powerconf.internal.units.ParsedUnit;
import dev.powerconf.internal.units.UnitStyle;
import dev.powerconf.internal.units.Units;
import java.nio.charset.StandardCharsets;

/** A target for {@code scripts/fuzz}: any text is refused, or is a unit that prints and reads back. */
public final class UnitFuzzer {
    private UnitFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        // The trial parser skips the search for a likely spelling, which would take nearly all the time.
        ParsedUnit parsed = Units.STANDARD.tryParse(new String(input, StandardCharsets.UTF_8));
        if (parsed == null) {
            return;
        }
        String printed = UnitStyle.VOUNIT.print(parsed.unit());
        if (printed.length() < 300 && !Units.STANDARD.unit(printed).equals(parsed.unit())) {
            throw new AssertionError(printed + " does not read back as " + parsed.unit());
        }
    }
}
