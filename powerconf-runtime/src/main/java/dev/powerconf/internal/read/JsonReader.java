package dev.powerconf.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.powerconf.Limit;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads JSON from Jackson's tokens. */
public final class JsonReader {
    private JsonReader() {}

    /** Returns the document, or throws a fault that is marked with its place. */
    public static List<Node> read(Source source, Limits limits, Findings findings) {
        // Our own limits hold in place of Jackson's. Python writes Infinity and NaN.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .maxNumberLength(Integer.MAX_VALUE)
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNameLength(Integer.MAX_VALUE)
                        .build())
                .build();
        TreeBuilder builder = new TreeBuilder(limits, findings);
        int start = 0;
        try (JsonParser parser = factory.createParser(source.text().toCharArray())) {
            long nodes = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                start = (int) parser.currentTokenLocation().getCharOffset();
                if (!builder.documents.isEmpty()) {
                    throw new Fault("bad JSON: there is more after the first value");
                }
                limits.check(Limit.NODES, token.isScalarValue() ? ++nodes : 0);
                if (token.isStructStart()) {
                    builder.begin(new Origin(source, start, start + 1), null, null, token == JsonToken.START_OBJECT);
                } else if (token.isStructEnd()) {
                    builder.end();
                } else {
                    builder.add(scalar(source, start, token, parser), null);
                }
            }
            return builder.documents;
        } catch (Fault fault) {
            throw fault.at(start, start + 1);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            int at = place == null
                    ? start
                    : (int) Math.max(0, Math.min(source.text().length(), place.getCharOffset()));
            throw new Fault("bad JSON: " + cause(e, source.text(), at)).at(at, at + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cause(JsonProcessingException error, String text, int at) {
        boolean closes = text.startsWith("}", at) || text.startsWith("]", at);
        if (closes && text.substring(0, at).stripTrailing().endsWith(",")) {
            return "remove the comma before this bracket";
        }
        if (text.startsWith("/", at) || text.startsWith("#", at)) {
            return "it has no comments; remove this one, or use a .yml file, where # starts a comment";
        }
        if (at < text.length() && "'‘’“”".indexOf(text.charAt(at)) >= 0) {
            return "text goes between straight double quotes, as in \"2 cm\"";
        }
        return Spelling.shorten(error.getOriginalMessage()
                .replaceAll("(?s) ?\\((start marker|for \\w+ starting|not recognized).*", ""));
    }

    private static Scalar scalar(Source source, int start, JsonToken token, JsonParser parser) throws IOException {
        String text = parser.getText();
        if (token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING) {
            int end = token == JsonToken.FIELD_NAME
                    ? start + text.length() + 2
                    : (int) parser.currentLocation().getCharOffset();
            return new Scalar(
                    new Origin(source, start, Math.min(end, source.text().length())), text, Scalar.Type.STR);
        }
        return new Scalar(
                new Origin(source, start, start + text.length()),
                text.replaceFirst("Infinity|INF", ".inf").replace("NaN", ".nan"),
                Scalar.Type.PLAIN);
    }
}
