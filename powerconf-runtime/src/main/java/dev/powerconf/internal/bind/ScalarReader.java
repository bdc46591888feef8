package dev.powerconf.internal.bind;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.write.Plain;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a text, a character, a boolean, a path, or one of the {@link TextForm}s. */
final class ScalarReader<T> extends Reader<T> {
    private final Class<?> type;
    private final @Nullable TextForm form;

    ScalarReader(Class<?> type) {
        this.type = type;
        this.form = reads(type) ? null : TextForm.of(type);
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

    boolean readsString() {
        return type == String.class;
    }

    boolean readsPath() {
        return type == Path.class;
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
        try {
            if (type == Path.class && FilePaths.namesItsFolder(at)) {
                return FilePaths.fromFolder(at, session);
            }
            String text = text(at);
            if (text == null
                    || (type == Character.class && text.length() != 1)
                    || (type == Path.class && text.isEmpty())) {
                return mismatch(at, session);
            }
            if (form != null) {
                return form.parse(text);
            }
            return type == String.class
                    ? text
                    : type == Character.class ? (Object) text.charAt(0) : FilePaths.beside(text, at, session);
        } catch (Fault fault) {
            return session.refuse(at, fault.getMessage());
        }
    }

    @Override
    Plain write(Object value, TreePath at, Writing writing) {
        if (value instanceof Boolean truth) {
            return new Plain.Leaf(Constant.of(truth));
        }
        return value instanceof Path path ? FilePaths.plain(path) : Plain.text(value.toString());
    }

    @Override
    String expectation() {
        if (form != null) {
            return form.expectation();
        }
        return type == Boolean.class
                ? "true or false"
                : type == Character.class ? "one character" : type == Path.class ? "a path" : "a text";
    }
}
