package dev.powerconf.run.internal.codec;

import dev.powerconf.Binder;
import dev.powerconf.ConfigTree;
import dev.powerconf.generated.Shape;
import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.measure.NumberType;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.Units;
import dev.powerconf.units.Measure;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds codecs from what binders describe. */
final class CodecShapes implements Shapes {
    /** The definitions of the types' own units. */
    final List<String> units = new ArrayList<>();

    /** Null for an output. */
    final @Nullable PathForm paths;

    /** The units that measures and trees know once they are read. */
    Units fileUnits = Units.STANDARD;

    /** What the converters of the present input have read, by the values that they made. */
    IdentityHashMap<Object, Object> reads = new IdentityHashMap<>(0);

    boolean hasConverters;
    boolean hasPaths;
    boolean showsUnits;
    private final Map<Class<?>, NodeCodec<?>> nodes = new HashMap<>();

    CodecShapes(@Nullable PathForm paths) {
        this.paths = paths;
    }

    @Override
    public <T> Shape<T> scalar(Class<T> type) {
        NumberType number = NumberType.of(type);
        if (number != null) {
            return new NumberCodec<>(number);
        }
        hasPaths |= type == Path.class;
        if (type == Path.class && paths != null) {
            return new PathCodec<>(paths);
        }
        if (type == Duration.class) {
            return new DurationCodec<>();
        }
        showsUnits |= type == Measure.class || type == ConfigTree.class;
        if (type == Measure.class) {
            return new MeasureCodec<>(this, null);
        }
        return type == ConfigTree.class ? new TreeCodec<>(this) : new TextCodec<>(type);
    }

    @Override
    public <Q extends javax.measure.Quantity<Q>> Shape<javax.measure.Quantity<Q>> quantity(Class<Q> type) {
        return new MeasureCodec<>(this, type.getName());
    }

    @Override
    public <T> Shape<Optional<T>> optional(Shape<T> value) {
        return WrappedCodec.optional(Optional.class, (Codec<?>) value);
    }

    @Override
    public <T> Shape<T> optionalNumber(Class<T> type) {
        NumberType whole = type == OptionalInt.class ? NumberType.INT : NumberType.LONG;
        boolean isWhole = type == OptionalInt.class || type == OptionalLong.class;
        return WrappedCodec.optional(type, new NumberCodec<>(isWhole ? whole : NumberType.DOUBLE));
    }

    @Override
    public <T> Shape<List<T>> list(Shape<T> item) {
        return new ItemsCodec<>(List.class, (Codec<?>) item);
    }

    @Override
    public <T> Shape<Set<T>> set(Shape<T> item) {
        return new ItemsCodec<>(Set.class, (Codec<?>) item);
    }

    @Override
    public <A> Shape<A> array(Class<?> itemClass, Shape<?> item) {
        return new ItemsCodec<>(itemClass.arrayType(), (Codec<?>) item);
    }

    @Override
    public <T> Shape<Map<String, T>> map(Shape<T> value) {
        return map(scalar(String.class), value);
    }

    @Override
    public <K, T> Shape<Map<K, T>> map(Shape<K> key, Shape<T> value) {
        return new MapCodec<>((Codec<?>) key, (Codec<?>) value);
    }

    @Override
    public <S, T> Shape<T> converted(Shape<S> written, String name, Function<S, T> read, Function<T, S> write) {
        hasConverters = true;
        return WrappedCodec.converted((Codec<?>) written, name, read, write, this);
    }

    @Override
    public <T> Options<T> enumeration() {
        return new OptionCodec<>(this, null);
    }

    @Override
    @SuppressWarnings("unchecked") // One class of binder stands for one type.
    public <T> Shape<T> node(Binder<T> binder) {
        NodeCodec<?> node = nodes.get(binder.getClass());
        if (node == null) {
            node = new NodeCodec<>();
            nodes.put(binder.getClass(), node);
            node.resolveTo((Codec<?>) binder.describe(this));
        }
        return (Shape<T>) node;
    }

    @Override
    public <T> Component<T> component(String name, Shape<T> shape) {
        return new ComponentCodec<>(name, (Codec<?>) shape);
    }

    @Override
    public Shapes.Node type(String name, String path, boolean strict, String... ownUnits) {
        units.addAll(List.of(ownUnits));
        return new Started(name);
    }

    private final class Started implements Shapes.Node {
        private final String name;

        Started(String name) {
            this.name = name;
        }

        @Override
        public Shapes.Node functions(Class<?>... owners) {
            return this;
        }

        @Override
        public <T> Shape<T> record(
                Class<T> type, Accessors<T> accessors, List<Component<?>> components, Constructor<T> constructor) {
            return new RecordCodec<>(type, accessors, components, constructor);
        }

        @Override
        public <T> Shape<T> record(List<Component<?>> components, Constructor<T> constructor) {
            throw new Fault("the binder of " + name + " can only read, since an earlier release wrote it;"
                            + " compile it again with the current powerconf-processor")
                    .toException();
        }

        @Override
        public <T> Options<T> sealed(String discriminator) {
            return new OptionCodec<>(CodecShapes.this, discriminator);
        }
    }
}
