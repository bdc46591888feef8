package dev.powerconf.run.internal.solving;

import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.LineMaker;
import org.jspecify.annotations.Nullable;

/**
 * One call of a solver. It has either an output, with its JSON, or a failure.
 *
 * @param key what it is kept under, which is not that of its input where a file changed meanwhile
 */
public record Attempt<O>(
        Key key,
        byte[] input,
        @Nullable O output,
        byte[] outputJson,
        @Nullable String failure,
        long started,
        long ended) {
    public static <O> Attempt<O> failed(Key key, byte[] input, String failure, long started) {
        return new Attempt<>(key, input, null, new byte[0], failure, started, System.currentTimeMillis());
    }

    public byte[] line(LineMaker lines) {
        return failure == null
                ? lines.done(key, input, outputJson, started, ended)
                : lines.failed(key, input, failure, started, ended);
    }
}
