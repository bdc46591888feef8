package dev.powerconf.export.internal.formats;

import dev.powerconf.export.internal.nodes.PathMatches;
import org.jspecify.annotations.Nullable;

/**
 * The choices of an exporter that a {@link Syntax} follows.
 *
 * @param name the header guard, module or namelist group
 * @param macros the nodes to write with {@code #define}
 */
public record FormatOptions(
        boolean splitQuantities,
        boolean keepNames,
        @Nullable String name,
        PathMatches macros) {}
