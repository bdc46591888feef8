package dev.powerconf.internal.bind;

import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Printing;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a text, a character, a boolean or a path. */
final class ScalarReader<T> extends Reader<T> {
    private final Class<?> type;

    ScalarReader(Class<?> type) {
        this.type = type;
    }

    static boolean reads(Class<?> type) {
        return type == String.class || type == Boolean.class || type == Character.class || type == Path.class;
    }

    /** The text of a leaf, as typed where it was; else null. */
    static @Nullable String text(Cursor at) {
        if (at.keys() != null || at.isNull()) {
            return null;
        }
        String typed = at.typedText();
        return typed != null ? typed : at.isList() ? null : Printing.str(at.value());
    }

    boolean takesText() {
        return type != Boolean.class;
    }

    @Override
    @Nullable
    Object read(Cursor at, Session session) {
        if (type == Boolean.class) {
            return at.size() == 0 && Constant.isBoolean(at.value())
                    ? (Object) (at.value() == Constant.TRUE)
                    : mismatch(at, session);
        }
        String text = text(at);
        if (text == null || (type == Character.class && text.length() != 1) || (type == Path.class && text.isEmpty())) {
            return mismatch(at, session);
        }
        return type == String.class
                ? text
                : type == Character.class ? (Object) text.charAt(0) : path(text, at, session);
    }

    private @Nullable Object path(String text, Cursor at, Session session) {
        Cell written = at.source();
        Path file = session.fileHolding(written == null ? at.origin() : written.origin());
        try {
            return file == null ? Path.of(text) : file.resolveSibling(text);
        } catch (InvalidPathException e) {
            return session.refuse(at, Spelling.quote(text) + " is not a path: " + e.getReason());
        }
    }

    @Override
    String expectation() {
        return type == Boolean.class
                ? "true or false"
                : type == Character.class ? "one character" : type == Path.class ? "a path" : "a text";
    }
}
