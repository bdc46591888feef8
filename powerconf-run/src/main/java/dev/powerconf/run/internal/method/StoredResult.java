package dev.powerconf.run.internal.method;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An output or a failure, with the file that holds it, if one does. It has neither where a job is not solved. */
public record StoredResult<O>(
        @Nullable O output,
        @Nullable String failure,
        @Nullable Path file) {}
