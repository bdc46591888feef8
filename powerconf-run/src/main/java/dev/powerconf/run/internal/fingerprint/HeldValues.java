package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.units.Measure;
import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spells the values that a solver holds, such as the tolerance in {@code rod -> solve(rod, tolerance)}. What may be a
 * counter or a cache cannot be part of a key, which would then never be the same twice; it is listed instead.
 */
final class HeldValues {
    static final String LEFT_OUT = "left out";

    private static final int DEEPEST = 30;
    private static final List<String> BOOKKEEPING = List.of("java.util.concurrent.", "java.io.", "java.util.logging.");

    private final Set<@Nullable ClassLocation> ownLocations = new HashSet<>();
    private final PathNames names;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final SortedSet<String> uncounted = new TreeSet<>();

    private final List<String> collections = new ArrayList<>();
    private final Set<Class<?>> classes = new HashSet<>();

    /** It looks into the objects of the classes that are beside these. */
    HeldValues(List<Class<?>> own, PathNames names) {
        own.forEach(type -> ownLocations.add(ClassLocation.of(type)));
        this.names = names;
    }

    /** The types and fields whose content was left out. */
    SortedSet<String> uncounted() {
        return uncounted;
    }

    /** The content of the collections that can be changed. They are spelled apart, since 1.1.0 left them out. */
    List<String> collections() {
        return collections;
    }

    /** Those of the values, whose code the solver may call. */
    Set<Class<?>> classes() {
        return classes;
    }

    /** {@code inRecord}: a record stands for a value, so its arrays and collections are no scratch space. */
    String spell(@Nullable Object value, boolean inRecord) {
        Class<?> type = value instanceof Class<?> named ? named : value == null ? Object.class : value.getClass();
        if (!ClassFiles.isOfTheJdk(type) && !type.isArray() && !(value instanceof Measure)) {
            classes.add(type.isHidden() ? type.getNestHost() : type);
        }
        if (value == null || isPlain(value)) {
            String text = value instanceof Enum<?> constant ? constant.name() : String.valueOf(value);
            return text.length() + ":" + text;
        }
        if (value instanceof File file) {
            return spell(file.toPath(), inRecord);
        }
        if (value instanceof Path path) {
            return spell(names.name(path), inRecord);
        }
        if (open.size() > DEEPEST || !open.add(value)) {
            return "again";
        }
        try {
            return composite(value, inRecord);
        } finally {
            open.remove(value);
        }
    }

    private static boolean isPlain(Object value) {
        return Stream.of(
                                String.class,
                                Boolean.class,
                                Character.class,
                                Enum.class,
                                Class.class,
                                UUID.class,
                                Measure.class,
                                javax.measure.Quantity.class,
                                Temporal.class,
                                TemporalAmount.class)
                        .anyMatch(type -> type.isInstance(value))
                || (value instanceof Number
                        && List.of("java.lang", "java.math")
                                .contains(value.getClass().getPackageName()));
    }

    private String composite(Object value, boolean inRecord) {
        Class<?> type = value.getClass();
        boolean fixed = inRecord
                || type.getName().startsWith("java.util.ImmutableCollections")
                || type.getName().startsWith("java.util.Collections$Unmodifiable");
        if (value instanceof Optional<?> optional) {
            return spell(optional.orElse(null), inRecord);
        }
        if (type.isArray() && (fixed || type.getName().matches("\\[+[DF]"))) {
            return all(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)), inRecord)
                    .toString();
        }
        boolean isBookkeeping = BOOKKEEPING.stream().anyMatch(type.getName()::startsWith);
        boolean hasContent =
                value instanceof Map || (value instanceof Collection && !(isBookkeeping && value instanceof Queue));
        if (hasContent
                && (isBookkeeping
                        || !fixed
                        || !(value instanceof List || value instanceof Set || value instanceof Map))) {
            collections.add(content(value));
            if (ClassFiles.isOfTheJdk(type) || !ownLocations.contains(ClassLocation.of(type))) {
                return LEFT_OUT;
            }
        }
        if (isBookkeeping && !(value instanceof AtomicReference)) {
            return LEFT_OUT;
        }
        if (fixed && value instanceof List<?> list) {
            return all(list.stream(), inRecord).toString();
        }
        // The order of Set.of and Map.of differs from one JVM to the next.
        if (fixed && value instanceof Set<?> set) {
            return new TreeSet<>(all(set.stream(), inRecord)).toString();
        }
        if (fixed && value instanceof Map<?, ?> map) {
            return new TreeSet<>(all(
                            map.entrySet().stream().map(each -> Arrays.asList(each.getKey(), each.getValue())), true))
                    .toString();
        }
        boolean own =
                type.isRecord() || (!ClassFiles.isOfTheJdk(type) && ownLocations.contains(ClassLocation.of(type)));
        if (own && !type.isArray() && !type.isSynthetic()) {
            return fields(value);
        }
        uncounted.add(type.isSynthetic() ? "another lambda" : type.getSimpleName());
        return LEFT_OUT;
    }

    private String content(Object value) {
        Stream<?> items = value instanceof Map<?, ?> map
                ? new LinkedHashMap<>(map)
                        .entrySet().stream().map(each -> Arrays.asList(each.getKey(), each.getValue()))
                : Arrays.stream(((Collection<?>) value).toArray());
        List<String> spelled = all(items, true);
        boolean hashed = (value instanceof Set || value instanceof Map)
                && !(value instanceof LinkedHashSet || value instanceof LinkedHashMap);
        return (hashed ? spelled.stream().sorted().toList() : spelled).toString();
    }

    private List<String> all(Stream<?> values, boolean inRecord) {
        return values.map(each -> spell(each, inRecord)).toList();
    }

    private String fields(Object value) {
        Map<String, String> spelled = new TreeMap<>();
        for (Class<?> type = value.getClass(); !ClassFiles.isOfTheJdk(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                String name = type.getSimpleName() + "." + field.getName();
                if (!Modifier.isStatic(field.getModifiers())) {
                    spelled.put(name, field(value, field, name));
                }
            }
        }
        return value.getClass().getName() + spelled;
    }

    private String field(Object owner, Field field, String name) {
        boolean settled = Modifier.isFinal(field.getModifiers())
                || field.getType() == double.class
                || field.getType() == float.class;
        try {
            if (settled && field.trySetAccessible()) {
                return spell(field.get(owner), owner.getClass().isRecord());
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the field was made accessible", e);
        }
        uncounted.add(name);
        return LEFT_OUT;
    }
}
