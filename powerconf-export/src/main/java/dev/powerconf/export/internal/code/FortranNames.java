package dev.powerconf.export.internal.code;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.Refusal;
import java.util.function.UnaryOperator;

/** The rules for names that a Fortran module and a namelist share. */
public final class FortranNames {
    public static final int LONGEST = 63;
    private static final int HIGHEST_RANK = 15;

    private FortranNames() {}

    static String unitName(FormatOptions options) {
        return options.name() == null ? "config" : options.name();
    }

    static Naming naming(FormatOptions options, UnaryOperator<String> objection) {
        return new Naming("Fortran", true, name -> {
            if (name.length() > LONGEST) {
                return "has more than " + LONGEST + " characters";
            }
            return name.equalsIgnoreCase(unitName(options))
                    ? "is the name of the module or group (see --name)"
                    : objection.apply(name);
        });
    }

    static void checkArray(Constant constant) {
        if (constant.shape().size() > HIGHEST_RANK) {
            throw Refusal.at(constant.tree(), "a Fortran array has at most " + HIGHEST_RANK + " dimensions");
        }
        if (constant.type() == Constant.Type.TEXT && !constant.shape().isEmpty()) {
            for (ConfigTree value : constant.values()) {
                if (value.toString().endsWith(" ")) {
                    throw Refusal.at(
                            value,
                            "Fortran pads the texts of an array with spaces, so the one that ends this text would be lost; remove it");
                }
            }
        }
    }
}
