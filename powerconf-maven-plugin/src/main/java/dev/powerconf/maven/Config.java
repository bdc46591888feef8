package dev.powerconf.maven;

import org.jspecify.annotations.Nullable;

/** One {@code <config>}: the files that must bind to a type. Maven sets the fields. */
public final class Config {
    /** The full name of a {@code @ConfigNode} type. */
    @Nullable
    String type;

    /** The files, from the project's folder. */
    @Nullable
    String glob;

    /** Makes an empty entry. */
    public Config() {}
}
