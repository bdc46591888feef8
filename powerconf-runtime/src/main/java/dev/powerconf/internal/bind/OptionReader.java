package dev.powerconf.internal.bind;

import dev.powerconf.Binder;
import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.write.Plain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an enum constant by its name, or a subtype by the name under a key or by its name alone. */
final class OptionReader<T> extends Reader<T> implements Shapes.Options<T> {
    private final Describer describer;
    private final @Nullable TypeHeader header;
    private final @Nullable String discriminator;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final List<Reader<?>> subtypes = new ArrayList<>();

    /** An enum has neither a header nor a discriminator. */
    OptionReader(Describer describer, @Nullable TypeHeader header, @Nullable String discriminator) {
        this.describer = describer;
        this.header = header;
        this.discriminator = discriminator;
    }

    @Override
    public Shapes.Options<T> constant(T constant, String... names) {
        for (String name : names) {
            options.put(name, constant);
        }
        return this;
    }

    @Override
    public Shapes.Options<T> subtype(Binder<? extends T> binder, String... names) {
        Reader<?> subtype = (Reader<?>) describer.node(binder);
        subtypes.add(subtype);
        for (String name : names) {
            options.put(name, subtype);
        }
        return this;
    }

    void prepare() {
        for (Reader<?> subtype : subtypes) {
            ((RecordReader<?>) subtype.resolved()).joinSealedType(this, Objects.requireNonNull(discriminator));
        }
    }

    boolean isEnum() {
        return discriminator == null;
    }

    @Nullable
    TypeHeader header() {
        return header;
    }

    @Override
    @Nullable
    Object read(Cursor at, Session session) {
        if (discriminator == null) {
            return choose(at, session);
        }
        Keys keys = at.keys();
        if (keys == null) {
            if (ScalarReader.text(at) == null) {
                return mismatch(at, session);
            }
            session.entangleAllOf(at);
            return choose(at, session) instanceof Reader<?> subtype
                    ? ((RecordReader<?>) subtype.resolved()).readName(at, discriminator, session)
                    : null;
        }
        int position = positionOfName(keys);
        if (position < 0) {
            String near = Spelling.nearest(discriminator, keys.names());
            return session.refuse(
                    at,
                    "missing the key '" + discriminator + "', which says what kind this is: " + names()
                            + (near == null ? "" : "; is " + Spelling.quote(near) + " misspelt?"));
        }
        Cursor name = at.child(position);
        session.entangleAllOf(name);
        Object subtype = name.hasFailed() ? null : choose(name, session);
        return subtype == null ? null : ((Reader<?>) subtype).read(at, session);
    }

    /** Where the discriminator is among the keys of a subtype; -1 unless exactly one can be it. */
    int positionOfName(Keys keys) {
        String name = Objects.requireNonNull(discriminator);
        int exact = keys.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        List<String> loose = keys.names().stream()
                .filter(key -> LooseNames.fold(key).equals(LooseNames.fold(name)))
                .toList();
        return loose.size() == 1 ? keys.indexOf(loose.get(0)) : -1;
    }

    private @Nullable Object choose(Cursor at, Session session) {
        String text = ScalarReader.text(at);
        try {
            return text == null ? session.refuse(at, "expected " + names() + ", got " + at.describe()) : named(text);
        } catch (Fault fault) {
            return session.refuse(at, fault.getMessage());
        }
    }

    /** The constant, or the subtype's reader. */
    Object named(String text) {
        Object exact = options.get(text);
        if (exact != null) {
            return exact;
        }
        List<String> loose = options.keySet().stream()
                .filter(name -> LooseNames.fold(name).equals(LooseNames.fold(text)))
                .toList();
        if (loose.stream().map(options::get).distinct().count() == 1) {
            return Objects.requireNonNull(options.get(loose.get(0)));
        }
        throw new Fault(
                loose.isEmpty()
                        ? "expected " + names() + ", got " + Spelling.quote(text)
                                + Spelling.hint(text, options.keySet())
                        : Spelling.quote(text) + " could be " + String.join(" or ", loose) + "; write one exactly");
    }

    /** The first name of a constant, or of a subtype's reader. */
    String nameOf(Object option) {
        for (Map.Entry<String, Object> entry : options.entrySet()) {
            if (entry.getValue() == option) {
                return entry.getKey();
            }
        }
        throw new Fault("the binder does not know " + option + "; compile the record again");
    }

    @Override
    Plain write(Object value, TreePath at, Writing writing) {
        if (discriminator == null) {
            return Plain.text(nameOf(value));
        }
        for (Reader<?> subtype : subtypes) {
            RecordReader<?> record = (RecordReader<?>) subtype.resolved();
            if (record.writes(value)) {
                Map<String, Plain> entries = new LinkedHashMap<>();
                entries.put(discriminator, Plain.text(nameOf(subtype)));
                entries.putAll(record.write(value, at, writing).entries());
                return new Plain.Entries(entries);
            }
        }
        throw RecordReader.outdated(value.getClass().getName());
    }

    private String names() {
        return "one of " + Spelling.list(options.keySet());
    }

    @Override
    String expectation() {
        return discriminator == null ? names() : "a mapping whose '" + discriminator + "' is " + names();
    }

    @Override
    List<Reader<?>> parts() {
        return subtypes;
    }
}
