package dev.powerconf.internal.functions;

import dev.powerconf.internal.values.Value;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a name means. A table is built when it is first asked, so a cold start pays only for those in use. */
public final class Library {
    public static final Set<String> MODULES = Set.of("math", "numpy", "constants", "powerconf");

    private static final int FAMILIES = 9;

    private Library() {}

    private static Table family(int number) {
        return switch (number) {
            case 0 -> Conversions.TABLE;
            case 1 -> NumericFunctions.TABLE;
            case 2 -> SequenceFunctions.TABLE;
            case 3 -> Ranges.TABLE;
            case 4 -> MathBasics.TABLE;
            case 5 -> Transcendental.TABLE;
            case 6 -> IntegerFunctions.TABLE;
            case 7 -> NumpyFunctions.TABLE;
            default -> PhysicalConstants.TABLE;
        };
    }

    /** The function or constant with a name such as {@code int} or {@code math.pi}. */
    public static @Nullable Value find(String name) {
        int first = name.startsWith("math.") ? 4 : name.startsWith("constants.") ? FAMILIES - 1 : 0;
        for (int number = first; number < FAMILIES; number++) {
            Value found = family(number).find(name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public static Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (int number = 0; number < FAMILIES; number++) {
            names.addAll(family(number).names());
        }
        return names;
    }
}
