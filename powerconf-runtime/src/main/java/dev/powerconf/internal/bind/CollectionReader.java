package dev.powerconf.internal.bind;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.write.Plain;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a list, a set, a map or an array. */
final class CollectionReader<T> extends Reader<T> {
    /** The kinds of collection. */
    enum Kind {
        LIST,
        SET,
        MAP,
        ARRAY
    }

    private final Kind kind;
    private final Class<?> itemClass;
    private final Reader<?> item;

    /** Null unless it is a map whose keys are not text. */
    private final @Nullable MapKeys mapKeys;

    CollectionReader(Kind kind, Class<?> itemClass, Reader<?> item) {
        this(kind, itemClass, item, null);
    }

    CollectionReader(Kind kind, Class<?> itemClass, Reader<?> item, @Nullable MapKeys mapKeys) {
        this.mapKeys = mapKeys;
        this.kind = kind;
        this.itemClass = itemClass;
        this.item = item;
    }

    @Override
    @Nullable
    Object read(Cursor at, Session session) {
        Keys keys = at.keys();
        if (kind == Kind.MAP ? keys == null : !at.isList()) {
            return mismatch(at, session);
        }
        List<Object> items = new ArrayList<>(at.size());
        TableBinding table = TableBinding.of(item, at, session);
        for (int i = 0; i < at.size(); i++) {
            Object read = table != null ? table.read(i) : session.read(item, at.child(i));
            if (read != null) {
                items.add(read);
            }
        }
        List<?> names = keys == null ? List.of() : mapKeys == null ? keys.names() : mapKeys.read(keys, at, session);
        if (items.size() < at.size() || names == null) {
            return null;
        }
        if (keys != null) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            for (int i = 0; i < items.size(); i++) {
                entries.put(names.get(i), items.get(i));
            }
            return Collections.unmodifiableMap(entries);
        }
        return kind == Kind.LIST
                ? Collections.unmodifiableList(items)
                : kind == Kind.SET ? set(items, at, session) : array(items);
    }

    private static @Nullable Object set(List<Object> items, Cursor at, Session session) {
        session.entangleAllOf(at);
        Set<Object> set = new LinkedHashSet<>();
        for (int i = 0; i < items.size(); i++) {
            if (!set.add(items.get(i))) {
                return session.refuse(
                        at.child(i),
                        "this repeats item " + items.indexOf(items.get(i))
                                + ", and a set holds each value once; remove one");
            }
        }
        return Collections.unmodifiableSet(set);
    }

    private Object array(List<Object> items) {
        Object array = Array.newInstance(itemClass, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    boolean isList() {
        return kind == Kind.LIST;
    }

    /** Whether it is an array whose copy shares nothing that can be changed. */
    boolean isCopyable() {
        return kind == Kind.ARRAY
                && ((item instanceof CollectionReader<?> inner && inner.kind == Kind.ARRAY)
                        ? inner.isCopyable()
                        : !item.reaches(Trait.MUTABLE, new HashSet<>()));
    }

    static Object copy(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        for (int i = 0;
                copy instanceof Object[] rows
                        && i < length
                        && rows[i].getClass().isArray();
                i++) {
            rows[i] = copy(rows[i]);
        }
        return copy;
    }

    @Override
    Plain write(Object value, TreePath at, Writing writing) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Plain> entries = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (entry.getKey() == null) {
                    throw new Fault("one of its keys is null");
                }
                String key = mapKeys == null ? (String) entry.getKey() : mapKeys.name(entry.getKey());
                entries.put(key, writing.write(item, entry.getValue(), at.child(key)));
            }
            return new Plain.Entries(entries);
        }
        Object array = value instanceof Collection<?> collection ? collection.toArray() : value;
        List<Plain> items = new ArrayList<>(Array.getLength(array));
        for (int i = 0; i < Array.getLength(array); i++) {
            items.add(writing.write(item, Array.get(array, i), at.child(i)));
        }
        return new Plain.Items(items, kind == Kind.SET);
    }

    @Override
    String expectation() {
        return (kind == Kind.MAP ? "a mapping" : "a list")
                + (item.leaf() instanceof NumberReader ? ", each item " + item.expectation() : "");
    }

    @Override
    List<Reader<?>> parts() {
        return List.of(item);
    }

    @Override
    Reader<?> leaf() {
        return item.leaf();
    }

    @Override
    boolean has(Trait trait) {
        return trait == Trait.MUTABLE && kind == Kind.ARRAY;
    }
}
