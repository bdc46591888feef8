package dev.powerconf.internal.values;

import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.problems.Warner;
import dev.powerconf.internal.units.Units;

/** Reads the definitions of a user's own units. */
public final class UnitDefinitions {
    private UnitDefinitions() {}

    /** Takes {@code name = 20 um} or {@code name = new}. */
    public static Units define(Units units, String definition) {
        int equals = definition.indexOf('=');
        if (equals < 0) {
            throw new Fault(
                    "expected a definition such as 'cell = 20 um' or 'coin = new', got " + Spelling.quote(definition));
        }
        return define(units, definition.substring(0, equals).strip(), definition.substring(equals + 1));
    }

    /** Whether every unit in a meaning is known. It is quick, where a refusal searches for a likely spelling. */
    public static boolean isReadable(Units units, String meaning) {
        String text = NumberText.strip(meaning);
        return text.equals("new") || units.tryParse(NumberText.strip(text.substring(NumberText.end(text, 0)))) != null;
    }

    public static Units define(Units units, String name, String meaning) {
        String text = NumberText.strip(meaning);
        if (text.equals("new")) {
            return units.withDimension(name);
        }
        Context context = new Context(units, Limits.DEFAULT, Warner.SILENT);
        Quantity size = Coercion.quantity(QuantityText.any(text, context), context);
        return units.withUnit(name, size.magnitude(), size.unit());
    }
}
