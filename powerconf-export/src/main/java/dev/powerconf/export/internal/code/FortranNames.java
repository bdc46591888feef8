package dev.powerconf.export.internal.code;

import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import java.util.function.UnaryOperator;

/** The rules for names that a Fortran module and a namelist share. */
public final class FortranNames {
    public static final int LONGEST = 63;
    private static final int HIGHEST_RANK = 15;

    private FortranNames() {}

    static String unitName(FormatOptions options) {
        return options.name() == null ? "config" : options.name();
    }

    /** The rules for a name that stands alone, as a component's does. */
    static Naming naming(UnaryOperator<String> objection) {
        return new Naming(
                "Fortran",
                true,
                name -> name.length() > LONGEST ? "has more than " + LONGEST + " characters" : objection.apply(name));
    }

    /** The rules for a name in a module or a group. */
    static Naming namingIn(String unit, UnaryOperator<String> objection) {
        return naming(name -> name.equalsIgnoreCase(unit)
                ? "is the name of the module or group that holds it"
                : objection.apply(name));
    }

    static void checkArray(Constant constant) {
        if (constant.shape().size() > HIGHEST_RANK) {
            throw constant.node().refusal("a Fortran array has at most " + HIGHEST_RANK + " dimensions");
        }
        if (constant.type() == Constant.Type.TEXT && !constant.shape().isEmpty()) {
            for (ExportedNode value : constant.values()) {
                if (value.toString().endsWith(" ")) {
                    throw value.refusal(
                            "Fortran pads the texts of an array with spaces, so the one that ends this text would be lost; remove it");
                }
            }
        }
    }
}
