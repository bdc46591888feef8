package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.powerconf.generated.Shapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A record, with its components in their order. */
final class RecordCodec<T> extends Codec<T> {
    private final Class<T> type;
    private final Shapes.Accessors<T> accessors;
    private final Shapes.Constructor<T> constructor;
    private final List<ComponentCodec<?>> components = new ArrayList<>();

    RecordCodec(
            Class<T> type,
            Shapes.Accessors<T> accessors,
            List<Shapes.Component<?>> described,
            Shapes.Constructor<T> constructor) {
        this.type = type;
        this.accessors = accessors;
        this.constructor = constructor;
        for (Shapes.Component<?> each : described) {
            ComponentCodec<?> component = (ComponentCodec<?>) each;
            component.position = components.size();
            components.add(component);
        }
    }

    boolean writes(Object value) {
        return type.isInstance(value);
    }

    @Override
    void writeValue(Object value, JsonGenerator out) throws IOException {
        out.writeStartObject();
        writeFields(value, out);
        out.writeEndObject();
    }

    void writeFields(Object value, JsonGenerator out) throws IOException {
        Object[] values = accessors.valuesOf(type.cast(value));
        for (int i = 0; i < values.length; i++) {
            components.get(i).write(values[i], out);
        }
    }

    @Override
    Object readValue(JsonParser in) throws IOException {
        Object[] values = new Object[components.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = components.get(i).read(in);
        }
        if (in.nextToken() != JsonToken.END_OBJECT) {
            throw new IOException(type.getName() + " has no more components");
        }
        return constructor.create(values);
    }

    @Override
    Datum.Group valueDatum(Object value, String unit) {
        Object[] values = accessors.valuesOf(type.cast(value));
        Map<String, Datum> members = new LinkedHashMap<>();
        components.forEach(each -> members.put(each.name(), each.codec.datum(values[each.position], each.unit())));
        return new Datum.Group(members, false);
    }

    @Override
    String label() {
        return type.getName()
                + components.stream()
                        .map(each -> each.name() + " in " + each.unit())
                        .toList();
    }

    @Override
    List<Codec<?>> parts() {
        return components.stream().<Codec<?>>map(each -> each.codec).toList();
    }

    @Override
    Datum outline(String unit, List<Codec<?>> open) {
        if (open.contains(this)) {
            return NO_OUTLINE;
        }
        List<Codec<?>> around = new ArrayList<>(open);
        around.add(this);
        Map<String, Datum> members = new LinkedHashMap<>();
        components.forEach(each -> members.put(each.name(), each.codec.outline(each.unit(), around)));
        return new Datum.Group(members, false);
    }
}
