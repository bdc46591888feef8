package dev.powerconf.export.internal.formats;

import dev.powerconf.export.internal.nodes.PathMatches;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The choices of an exporter that a {@link Syntax} follows.
 *
 * @param name the header guard, module or namelist group
 * @param macros the nodes to write with {@code #define}
 */
public record FormatOptions(Set<Flag> flags, @Nullable String name, PathMatches macros) {
    /** A choice that is made or not. */
    public enum Flag {
        SPLIT_QUANTITIES,
        KEEP_NAMES,
        GROUPS,
        DERIVED_TYPES
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
