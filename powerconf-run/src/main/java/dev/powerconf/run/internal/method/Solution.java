package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.LineMaker;
import org.jspecify.annotations.Nullable;

/**
 * One call of a solver. It has either an output, with its JSON, or a failure.
 *
 * @param input with the files that the solver has made at its paths
 * @param files the digest of the files that the output names; null where it can name none
 * @param whyNotKept why the output holds for this run alone; null where it is stored
 */
public record Solution<O>(
        byte[] input,
        @Nullable O output,
        byte[] outputJson,
        @Nullable String files,
        @Nullable String failure,
        @Nullable String whyNotKept,
        long started,
        long ended) {
    public static <O> Solution<O> failed(byte[] input, String failure, long started) {
        return new Solution<>(input, null, new byte[0], null, failure, null, started, System.currentTimeMillis());
    }

    public byte[] line(LineMaker lines, Key key, @Nullable Key lineage) {
        return lines.line(key, input, outputJson, files, failure, lineage, started, ended);
    }
}
