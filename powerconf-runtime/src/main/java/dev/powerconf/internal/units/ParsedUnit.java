package dev.powerconf.internal.units;

import dev.powerconf.internal.problems.Warner;
import java.util.List;

/**
 * A unit as it was written.
 *
 * @param makesFloat whether it has a division, or a negative or fractional power
 */
public record ParsedUnit(Unit unit, boolean makesFloat, List<String> warnings) {
    public Unit unit(Warner warner) {
        for (int i = 0; i < warnings.size(); i++) {
            warner.warn(warnings.get(i));
        }
        return unit;
    }
}
