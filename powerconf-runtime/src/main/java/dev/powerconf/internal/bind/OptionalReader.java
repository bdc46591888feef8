package dev.powerconf.internal.bind;

import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.write.Plain;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a value that may be absent or null. */
final class OptionalReader<T> extends Reader<T> {
    private final Class<?> type;
    private final Reader<?> value;

    OptionalReader(Class<?> type, Reader<?> value) {
        this.type = type;
        this.value = value;
    }

    @Override
    @Nullable
    Object read(Cursor at, Session session) {
        if (at.isNull()) {
            return absent(at, session);
        }
        Object read = session.read(value, at);
        if (read == null || type == Optional.class) {
            return read == null ? null : Optional.of(read);
        }
        return type == OptionalInt.class
                ? OptionalInt.of((Integer) read)
                : type == OptionalLong.class ? OptionalLong.of((Long) read) : OptionalDouble.of((Double) read);
    }

    @Override
    Object absent(Cursor holder, Session session) {
        return type == Optional.class
                ? Optional.empty()
                : type == OptionalInt.class
                        ? OptionalInt.empty()
                        : type == OptionalLong.class ? OptionalLong.empty() : OptionalDouble.empty();
    }

    @Override
    boolean isOptional() {
        return true;
    }

    @Override
    Plain write(Object optional, TreePath at, Writing writing) {
        Object present;
        if (optional instanceof OptionalInt number) {
            present = number.isPresent() ? number.getAsInt() : null;
        } else if (optional instanceof OptionalLong number) {
            present = number.isPresent() ? number.getAsLong() : null;
        } else if (optional instanceof OptionalDouble number) {
            present = number.isPresent() ? number.getAsDouble() : null;
        } else {
            present = ((Optional<?>) optional).orElse(null);
        }
        return present == null ? Plain.NOTHING : value.write(present, at, writing);
    }

    @Override
    String expectation() {
        return value.expectation();
    }

    @Override
    List<Reader<?>> parts() {
        return List.of(value);
    }

    @Override
    Reader<?> leaf() {
        return value.leaf();
    }
}
