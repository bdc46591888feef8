package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.run.internal.codec.RecordJson;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solver with its types, and what the user has said of its code.
 *
 * @param needed the outputs of earlier stages that it also takes
 * @param version stands for the class files, and for which method of them is meant; null to use those
 */
public record JavaSolver<I, O>(
        Class<I> input,
        Class<O> output,
        List<Class<?>> needed,
        Call<I, O> call,
        SolverIdentity identity,
        @Nullable String version,
        List<Path> dependencies) {
    public interface Call<I, O> {
        @Nullable
        O solve(I input, List<?> needed) throws Throwable;
    }

    public JavaSolver<I, O> withVersion(@Nullable String text) {
        return new JavaSolver<>(input, output, needed, call, identity, text, dependencies);
    }

    public JavaSolver<I, O> dependingOn(Path path) {
        return new JavaSolver<>(
                input,
                output,
                needed,
                call,
                identity,
                version,
                Stream.concat(dependencies.stream(), Stream.of(path)).toList());
    }

    /** Throws unless its types can be written. */
    public JavaSolver<I, O> requireBinders() {
        Stream.of(input, output).forEach(type -> new RecordJson<>(type, null).signature());
        return this;
    }
}
