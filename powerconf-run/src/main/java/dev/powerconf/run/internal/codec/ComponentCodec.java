package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.powerconf.generated.Shapes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One component of a record, under its Java name. Numbers with a {@code @Unit} go into {@code {value, unit}}. */
final class ComponentCodec<T> implements Shapes.Component<T> {
    private static final SerializableString VALUE = new SerializedString("value");
    private static final SerializableString UNIT = new SerializedString("unit");

    final Codec<?> codec;
    int position;

    private final SerializableString name;
    private SerializableString unit = new SerializedString("");
    private boolean wrapped;

    ComponentCodec(String name, Codec<?> codec) {
        this.name = new SerializedString(name);
        this.codec = codec;
    }

    String name() {
        return name.getValue();
    }

    String unit() {
        return unit.getValue();
    }

    @Override
    public Shapes.Component<T> unit(String text, boolean bare, String via) {
        unit = new SerializedString(text);
        wrapped = codec.holdsBareNumbers();
        return this;
    }

    void write(@Nullable Object value, JsonGenerator out) throws IOException {
        out.writeFieldName(name);
        if (!wrapped) {
            codec.write(value, out);
            return;
        }
        out.writeStartObject();
        out.writeFieldName(VALUE);
        codec.write(value, out);
        out.writeFieldName(UNIT);
        out.writeString(unit);
        out.writeEndObject();
    }

    @Nullable
    Object read(JsonParser in) throws IOException {
        enter(name, in);
        if (!wrapped) {
            return codec.read(in);
        }
        enter(VALUE, in);
        Object value = codec.read(in);
        enter(UNIT, in);
        in.nextToken();
        return value;
    }

    private static void enter(SerializableString field, JsonParser in) throws IOException {
        if (!in.nextFieldName(field)) {
            throw new IOException("expected the field " + field);
        }
        in.nextToken();
    }

    @Override
    public Shapes.Component<T> keys(String... keys) {
        return this;
    }

    @Override
    public Shapes.Component<T> orElse(String text) {
        return this;
    }

    @Override
    public Shapes.Component<T> bounds(String min, String max, String above, String below) {
        return this;
    }

    @Override
    @SuppressWarnings("unchecked") // The value was read by the codec that gave this component its type.
    public T from(Object[] values) {
        return (T) values[position];
    }
}
