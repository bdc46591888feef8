package dev.powerconf.run.internal.solving;

import dev.powerconf.run.internal.codec.RecordJson;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.fingerprint.PathNames;
import dev.powerconf.run.internal.fingerprint.SolverIdentity;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solver with its types, and what the user has said of its code. */
public record Recipe<I, O>(
        Class<I> input,
        Class<O> output,
        Call<I, O> solver,
        SolverIdentity identity,
        @Nullable String version,
        List<Path> dependencies) {
    public interface Call<I, O> {
        @Nullable
        O solve(I input) throws Throwable;
    }

    public Recipe<I, O> withVersion(@Nullable String text) {
        return new Recipe<>(input, output, solver, identity, text, dependencies);
    }

    public Recipe<I, O> dependingOn(Path path) {
        return new Recipe<>(
                input,
                output,
                solver,
                identity,
                version,
                Stream.concat(dependencies.stream(), Stream.of(path)).toList());
    }

    public Code code(PathNames names) {
        return Code.of(new Code.Declared(input, output, identity, version, dependencies), names);
    }

    /** Throws unless both types can be written. */
    public Recipe<I, O> requireBinders() {
        Stream.of(input, output).forEach(type -> new RecordJson<>(type, null).signature());
        return this;
    }
}
