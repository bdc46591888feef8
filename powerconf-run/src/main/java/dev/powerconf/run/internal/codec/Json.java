package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The JSON of stored results. */
public final class Json {
    /** Jackson's own digits of a double are the same on every JDK, as keys need. Whatever was written is read. */
    public static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .rootValueSeparator((String) null)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    /** A constructor that normalises a vector may change its last digits each time, and no more than those. */
    private static final double NEARLY = 1e-12;

    private Json() {}

    public static String quote(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }

    /** The path of the first place where two values differ by more than their last digits; else null. */
    public static @Nullable String difference(byte[] first, byte[] second) {
        if (Arrays.equals(first, second)) {
            return null;
        }
        try (JsonParser a = FACTORY.createParser(first);
                JsonParser b = FACTORY.createParser(second)) {
            for (JsonToken token = a.nextToken(); token != null; token = a.nextToken()) {
                if (token != b.nextToken() || !(a.getText().equals(b.getText()) || isNear(a, b))) {
                    return a.getParsingContext().pathAsPointer().toString().replaceFirst("(?<=.)/value(/\\d+)*$", "");
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isNear(JsonParser a, JsonParser b) throws IOException {
        return a.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
                && Math.abs(a.getDoubleValue() - b.getDoubleValue()) <= NEARLY * Math.abs(a.getDoubleValue());
    }
}
