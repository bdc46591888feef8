package dev.powerconf.run.internal.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.write.Sameness;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that is written as another: an optional as its content, and a foreign type as its converter gives it. */
final class WrappedCodec<T> extends Codec<T> {
    private final String label;
    private final Codec<?> inner;
    private final Function<Object, @Nullable Object> unwrap;
    private final Function<Object, Object> wrap;
    private final @Nullable Object empty;

    private WrappedCodec(
            String label,
            Codec<?> inner,
            Function<Object, @Nullable Object> unwrap,
            Function<Object, Object> wrap,
            @Nullable Object empty) {
        this.label = label;
        this.inner = inner;
        this.unwrap = unwrap;
        this.wrap = wrap;
        this.empty = empty;
    }

    static <T> Codec<T> optional(Class<?> type, Codec<?> content) {
        if (type == OptionalInt.class) {
            return optional(content, value -> OptionalInt.of((Integer) value), OptionalInt.empty());
        }
        if (type == OptionalLong.class) {
            return optional(content, value -> OptionalLong.of((Long) value), OptionalLong.empty());
        }
        return type == OptionalDouble.class
                ? optional(content, value -> OptionalDouble.of((Double) value), OptionalDouble.empty())
                : optional(content, Optional::of, Optional.empty());
    }

    private static <T> Codec<T> optional(Codec<?> content, Function<Object, Object> wrap, Object empty) {
        return new WrappedCodec<>("optional", content, WrappedCodec::content, wrap, empty);
    }

    private static @Nullable Object content(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return ((Optional<?>) optional).orElse(null);
    }

    @SuppressWarnings("unchecked") // The processor has checked that the types agree.
    static <S, T> Codec<T> converted(
            Codec<?> written, String name, Function<S, T> read, Function<T, S> write, CodecShapes shapes) {
        Function<Object, Object> unwrap = value -> {
            S plain = Objects.requireNonNull(write.apply((T) value), name + ".write returned null");
            T copy = read.apply(plain);
            Sameness sameness = Sameness.of(value, copy);
            Object original = sameness == Sameness.SAME ? null : shapes.reads.get(value);
            if (original == null && sameness == Sameness.DIFFERENT) {
                throw new Fault(Sameness.loss(name, value, copy));
            }
            return original == null ? plain : original;
        };
        Function<Object, Object> wrap = plain -> {
            T value = read.apply((S) plain);
            if (shapes.paths != null) {
                shapes.reads.put(value, plain);
            }
            return value;
        };
        return new WrappedCodec<>(name, written, unwrap, wrap, null);
    }

    @Override
    void writeValue(Object value, JsonGenerator out) throws IOException {
        inner.write(unwrap.apply(value), out);
    }

    @Override
    Object readValue(JsonParser in) throws IOException {
        return wrap.apply(inner.readValue(in));
    }

    @Override
    @Nullable
    Object nothing() {
        Object innerEmpty = empty == null ? inner.nothing() : null;
        return innerEmpty == null ? empty : wrap.apply(innerEmpty);
    }

    @Override
    Datum valueDatum(Object value, String unit) {
        return inner.datum(unwrap.apply(value), unit);
    }

    @Override
    String label() {
        return label;
    }

    @Override
    List<Codec<?>> parts() {
        return List.of(inner);
    }

    @Override
    boolean holdsBareNumbers() {
        return inner.holdsBareNumbers();
    }

    @Override
    Datum outline(String unit, List<Codec<?>> open) {
        return inner.outline(unit, open);
    }
}
