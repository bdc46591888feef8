package dev.powerconf.export.internal.nodes;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Quantity;

/** Brings the numbers of an array or a column to one unit. */
public final class SharedUnit {
    private SharedUnit() {}

    /** Whether one converts to the other without an assumption, such as that hertz are radians per second. */
    public static boolean fits(Unit unit, Unit other) {
        return unit.equals(other)
                || (unit != Unit.NONE
                        && other != Unit.NONE
                        && unit.bases().equals(other.bases())
                        && unit.convertsTo(other));
    }

    public static Num magnitude(ExportedNode number, Unit unit) {
        Quantity quantity = number.quantity();
        try {
            return quantity.unit().equals(unit)
                    ? quantity.magnitude()
                    : quantity.to(unit).magnitude();
        } catch (Fault fault) {
            throw number.refusal("cannot write this in " + unit + ": " + fault.getMessage());
        }
    }
}
