package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.powerconf.Binder;
import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.problems.Fault;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An enum constant by its Java name, or a subtype with its name in the field {@code @type}, which no component has. */
final class OptionCodec<T> extends Codec<T> implements Shapes.Options<T> {
    private static final String TYPE = "@type";

    private final Shapes shapes;

    /** Null for an enum. */
    private final @Nullable String discriminator;

    private final Map<String, Object> constants = new LinkedHashMap<>();
    private final Map<String, NodeCodec<?>> subtypes = new LinkedHashMap<>();

    OptionCodec(Shapes shapes, @Nullable String discriminator) {
        this.shapes = shapes;
        this.discriminator = discriminator;
    }

    @Override
    public Shapes.Options<T> constant(T constant, String... names) {
        constants.put(((Enum<?>) constant).name(), constant);
        return this;
    }

    @Override
    public Shapes.Options<T> subtype(Binder<? extends T> binder, String... names) {
        subtypes.put(names[0], (NodeCodec<?>) shapes.node(binder));
        return this;
    }

    private RecordCodec<?> subtype(String name) {
        return (RecordCodec<?>) Objects.requireNonNull(subtypes.get(name), name).target();
    }

    private String nameOf(Object record) {
        for (String name : subtypes.keySet()) {
            if (subtype(name).writes(record)) {
                return name;
            }
        }
        throw new Fault("the binder does not know " + record.getClass().getName() + "; compile the record again");
    }

    @Override
    void writeValue(Object value, JsonGenerator out) throws IOException {
        if (discriminator == null) {
            out.writeString(((Enum<?>) value).name());
            return;
        }
        String name = nameOf(value);
        out.writeStartObject();
        out.writeStringField(TYPE, name);
        subtype(name).writeFields(value, out);
        out.writeEndObject();
    }

    @Override
    Object readValue(JsonParser in) throws IOException {
        if (discriminator == null) {
            return Objects.requireNonNull(constants.get(in.getText()), in.getText());
        }
        enter(TYPE, in);
        return subtype(in.getText()).readValue(in);
    }

    @Override
    Datum valueDatum(Object value, String unit) {
        if (discriminator == null) {
            return new Datum.Text(((Enum<?>) value).name());
        }
        String name = nameOf(value);
        Map<String, Datum> members = new LinkedHashMap<>();
        members.put(discriminator, new Datum.Text(name));
        members.putAll(subtype(name).valueDatum(value, "").members());
        return new Datum.Group(members, false);
    }

    @Override
    String label() {
        return "one of " + (discriminator == null ? constants : subtypes).keySet();
    }

    @Override
    List<Codec<?>> parts() {
        return List.copyOf(subtypes.values());
    }

    @Override
    Datum outline(String unit, List<Codec<?>> open) {
        return discriminator == null ? Datum.NOTHING : new Datum.Group(Map.of(discriminator, Datum.NOTHING), false);
    }
}
