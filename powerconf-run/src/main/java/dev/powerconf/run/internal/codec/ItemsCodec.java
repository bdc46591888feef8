package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list, a set or an array, in the order that a solver sees. */
final class ItemsCodec<T> extends Codec<T> {
    /** {@code List}, {@code Set}, or the class of the array. */
    private final Class<?> type;

    private final Codec<?> item;

    ItemsCodec(Class<?> type, Codec<?> item) {
        this.type = type;
        this.item = item;
    }

    private static Object asArray(Object value) {
        return value instanceof Collection<?> collection ? collection.toArray() : value;
    }

    @Override
    void writeValue(Object value, JsonGenerator out) throws IOException {
        if (value instanceof double[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
            return;
        }
        Object array = asArray(value);
        out.writeStartArray();
        for (int i = 0; i < Array.getLength(array); i++) {
            item.write(Array.get(array, i), out);
        }
        out.writeEndArray();
    }

    @Override
    Object readValue(JsonParser in) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read(in));
        }
        if (!type.isArray()) {
            return type == List.class
                    ? Collections.unmodifiableList(items)
                    : Collections.unmodifiableSet(new LinkedHashSet<>(items));
        }
        Object array = Array.newInstance(type.getComponentType(), items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    @Override
    Datum valueDatum(Object value, String unit) {
        Object array = asArray(value);
        Map<String, Datum> members = new LinkedHashMap<>();
        for (int i = 0; i < Array.getLength(array); i++) {
            members.put(Integer.toString(i), item.datum(Array.get(array, i), unit));
        }
        return new Datum.Group(members, true);
    }

    @Override
    String label() {
        return type.getName();
    }

    @Override
    List<Codec<?>> parts() {
        return List.of(item);
    }

    @Override
    boolean holdsBareNumbers() {
        return item.holdsBareNumbers();
    }

    @Override
    Datum outline(String unit, List<Codec<?>> open) {
        return NO_OUTLINE;
    }
}
