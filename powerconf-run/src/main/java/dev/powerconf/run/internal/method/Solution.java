package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.LineMaker;
import org.jspecify.annotations.Nullable;

/**
 * One call of a solver. It has either an output, with its JSON, or a failure.
 *
 * @param key what it is kept under, which is not that of its input where a file changed meanwhile
 */
public record Solution<O>(
        Key key,
        byte[] input,
        @Nullable O output,
        byte[] outputJson,
        @Nullable String failure,
        long started,
        long ended) {
    public static <O> Solution<O> failed(Key key, byte[] input, String failure, long started) {
        return new Solution<>(key, input, null, new byte[0], failure, started, System.currentTimeMillis());
    }

    public byte[] line(LineMaker lines) {
        return lines.line(key, input, outputJson, failure, started, ended);
    }
}
