package dev.powerconf.generated;

import dev.powerconf.Binder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes the shapes that a binder describes its type with. For generated code only. */
public interface Shapes {
    /** A box, text, big number, path, duration, measure or tree. */
    <T> Shape<T> scalar(Class<T> type);

    /** A JSR 385 quantity. */
    <Q extends javax.measure.Quantity<Q>> Shape<javax.measure.Quantity<Q>> quantity(Class<Q> type);

    /** An optional value. */
    <T> Shape<Optional<T>> optional(Shape<T> value);

    /** An {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble}. */
    <T> Shape<T> optionalNumber(Class<T> type);

    /** A list. */
    <T> Shape<List<T>> list(Shape<T> item);

    /** A set. */
    <T> Shape<Set<T>> set(Shape<T> item);

    /** A map with text keys. */
    <T> Shape<Map<String, T>> map(Shape<T> value);

    /** An array, whose items have this class. */
    <A> Shape<A> array(Class<?> itemClass, Shape<?> item);

    /** An enum, whose constants are added next. */
    <T> Options<T> enumeration();

    /** The type that another binder describes, which may be this one's. */
    <T> Shape<T> node(Binder<T> binder);

    /** A component of a record. */
    <T> Component<T> component(String name, Shape<T> shape);

    /** Starts a record or a sealed interface, with the attributes of its {@code @ConfigNode}. */
    Node type(String name, String path, boolean strict, String... units);

    /** A type whose kind is given next. */
    interface Node {
        /** A record. */
        <T> Shape<T> record(List<Component<?>> components, Constructor<T> constructor);

        /** A sealed interface, whose subtypes are added next. */
        <T> Options<T> sealed(String discriminator);
    }

    /**
     * One component, with its annotations.
     *
     * @param <T> its type
     */
    interface Component<T> {
        /** Its {@code @Key}. */
        Component<T> keys(String... keys);

        /** Its {@code @Unit}. */
        Component<T> unit(String unit, boolean bare, String via);

        /** Its {@code @Default}. */
        Component<T> orElse(String text);

        /** Its {@code @Bounds}. */
        Component<T> bounds(String min, String max, String above, String below);

        /** Its value among those of a record. */
        T from(Object[] values);
    }

    /**
     * A choice by name.
     *
     * @param <T> the enum or the sealed interface
     */
    interface Options<T> extends Shape<T> {
        /** Adds a constant. */
        Options<T> constant(T constant, String... names);

        /** Adds a subtype. */
        Options<T> subtype(Binder<? extends T> binder, String... names);
    }

    /**
     * Calls the constructor of a record.
     *
     * @param <T> the record
     */
    interface Constructor<T> {
        /** Takes the values of the components, in their order. */
        T create(Object[] values);
    }
}
