package dev.powerconf.internal.bind;

import dev.powerconf.Binder;
import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an enum constant by its name, or a subtype by the name under a key. */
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
            ((RecordReader<?>) subtype.resolved()).allowKey(Objects.requireNonNull(discriminator));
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
            return mismatch(at, session);
        }
        List<String> loose = keys.indexOf(discriminator) >= 0
                ? List.of(discriminator)
                : keys.names().stream()
                        .filter(key -> LooseNames.fold(key).equals(LooseNames.fold(discriminator)))
                        .toList();
        if (loose.size() != 1) {
            String near = Spelling.nearest(discriminator, keys.names());
            return session.refuse(
                    at,
                    "missing the key '" + discriminator + "', which says what kind this is: " + names()
                            + (near == null ? "" : "; is " + Spelling.quote(near) + " misspelt?"));
        }
        Cursor name = at.child(keys.indexOf(loose.get(0)));
        session.entangleAllOf(name);
        Object subtype = name.hasFailed() ? null : choose(name, session);
        return subtype == null ? null : ((Reader<?>) subtype).read(at, session);
    }

    private @Nullable Object choose(Cursor at, Session session) {
        String text = ScalarReader.text(at);
        Object exact = text == null ? null : options.get(text);
        if (exact != null || text == null) {
            return exact != null ? exact : session.refuse(at, "expected " + names() + ", got " + at.describe());
        }
        List<String> loose = options.keySet().stream()
                .filter(name -> LooseNames.fold(name).equals(LooseNames.fold(text)))
                .toList();
        if (loose.stream().map(options::get).distinct().count() == 1) {
            return options.get(loose.get(0));
        }
        return session.refuse(
                at,
                loose.isEmpty()
                        ? "expected " + names() + ", got " + Spelling.quote(text)
                                + Spelling.hint(text, options.keySet())
                        : Spelling.quote(text) + " could be " + String.join(" or ", loose) + "; write one exactly");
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
