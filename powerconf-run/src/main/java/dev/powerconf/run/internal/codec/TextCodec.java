package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.powerconf.internal.problems.Fault;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** A boolean, or a value that its {@code toString} spells in full. */
final class TextCodec<T> extends Codec<T> {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            String.class, text -> text,
            Boolean.class, Boolean::valueOf,
            Character.class, text -> text.charAt(0),
            Path.class, text -> Path.of(text),
            LocalDate.class, LocalDate::parse,
            LocalDateTime.class, LocalDateTime::parse,
            OffsetDateTime.class, OffsetDateTime::parse,
            Instant.class, Instant::parse,
            URI.class, URI::create,
            UUID.class, UUID::fromString);

    private final Class<?> type;
    private final Function<String, Object> parser;

    TextCodec(Class<?> type) {
        Function<String, Object> known = PARSERS.get(type);
        if (known == null) {
            throw new Fault("an experiment cannot keep a " + type.getName()).toException();
        }
        this.type = type;
        this.parser = known;
    }

    @Override
    void writeValue(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else {
            out.writeString(value.toString());
        }
    }

    @Override
    Object readValue(JsonParser in) throws IOException {
        return parser.apply(in.getText());
    }

    @Override
    Datum valueDatum(Object value, String unit) {
        return value instanceof Boolean truth ? new Datum.Truth(truth) : new Datum.Text(value.toString());
    }

    @Override
    String label() {
        return type.getName();
    }
}
