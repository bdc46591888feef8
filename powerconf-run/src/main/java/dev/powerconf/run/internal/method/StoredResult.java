package dev.powerconf.run.internal.method;

import org.jspecify.annotations.Nullable;

/** An output or a failure. It has neither where a job is not solved. */
public record StoredResult<O>(@Nullable O output, @Nullable String failure) {}
