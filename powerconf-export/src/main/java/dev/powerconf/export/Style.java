package dev.powerconf.export;

import org.jspecify.annotations.Nullable;

/**
 * The choices of an {@link Exporter} that a {@link Syntax} follows.
 *
 * @param name the header guard, module or namelist group
 * @param macros the nodes to write with {@code #define}
 */
record Style(
        boolean splitQuantities,
        boolean keepNames,
        @Nullable String name,
        Matches macros) {}
