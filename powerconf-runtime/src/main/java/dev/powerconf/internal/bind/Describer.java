package dev.powerconf.internal.bind;

import dev.powerconf.Binder;
import dev.powerconf.generated.Shape;
import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.measure.NumberType;
import dev.powerconf.units.Measure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds readers from what binders describe. */
public final class Describer implements Shapes {
    /** A binder that is not alone in its class, as the processor's are not, says which type it describes. */
    public interface Named {
        String typeName();
    }

    final List<RecordReader<?>> records = new ArrayList<>();
    final List<OptionReader<?>> sealedTypes = new ArrayList<>();
    final List<TypeHeader> headers = new ArrayList<>();

    /** Each class of functions, with the first type that names it. */
    final Map<Class<?>, TypeHeader> functionOwners = new LinkedHashMap<>();

    private final Map<Object, NodeReader<?>> nodes = new HashMap<>();

    Describer() {}

    @Override
    public <T> Shape<T> scalar(Class<T> type) {
        if (ScalarReader.reads(type)) {
            return new ScalarReader<>(type);
        }
        NumberType number = NumberType.of(type);
        if (number == NumberType.BIG_DECIMAL) {
            return new DecimalReader<>();
        }
        return number != null || type == Duration.class || type == Measure.class
                ? new NumberReader<>(number, type == Duration.class, null)
                : TextForm.of(type) != null ? new ScalarReader<>(type) : new TreeReader<>();
    }

    @Override
    public <Q extends javax.measure.Quantity<Q>> Shape<javax.measure.Quantity<Q>> quantity(Class<Q> type) {
        return quantityNamed(type.getName());
    }

    /** For the processor, which knows a type by its name. */
    public <T> Shape<T> quantityNamed(String type) {
        return new NumberReader<>(null, false, type);
    }

    @Override
    public <T> Shape<Optional<T>> optional(Shape<T> value) {
        return new OptionalReader<>(Optional.class, (Reader<?>) value);
    }

    @Override
    public <T> Shape<T> optionalNumber(Class<T> type) {
        NumberType number = type == OptionalInt.class
                ? NumberType.INT
                : type == OptionalLong.class ? NumberType.LONG : NumberType.DOUBLE;
        return new OptionalReader<>(type, new NumberReader<>(number, false, null));
    }

    @Override
    public <T> Shape<List<T>> list(Shape<T> item) {
        return new CollectionReader<>(CollectionReader.Kind.LIST, Object.class, (Reader<?>) item);
    }

    @Override
    public <T> Shape<Set<T>> set(Shape<T> item) {
        return new CollectionReader<>(CollectionReader.Kind.SET, Object.class, (Reader<?>) item);
    }

    @Override
    public <T> Shape<Map<String, T>> map(Shape<T> value) {
        return new CollectionReader<>(CollectionReader.Kind.MAP, Object.class, (Reader<?>) value);
    }

    @Override
    public <K, T> Shape<Map<K, T>> map(Shape<K> key, Shape<T> value) {
        return new CollectionReader<>(
                CollectionReader.Kind.MAP, Object.class, (Reader<?>) value, new MapKeys((Reader<?>) key));
    }

    @Override
    public <S, T> Shape<T> converted(Shape<S> written, String name, Function<S, T> read, Function<T, S> write) {
        return new ConvertedReader<>((Reader<?>) written, name, read, write);
    }

    @Override
    public <A> Shape<A> array(Class<?> itemClass, Shape<?> item) {
        return new CollectionReader<>(CollectionReader.Kind.ARRAY, itemClass, (Reader<?>) item);
    }

    @Override
    public <T> Options<T> enumeration() {
        return new OptionReader<>(this, null, null);
    }

    @Override
    @SuppressWarnings("unchecked") // One key stands for one type.
    public <T> Shape<T> node(Binder<T> binder) {
        Object key = binder instanceof Named named ? named.typeName() : binder.getClass();
        NodeReader<?> node = nodes.get(key);
        if (node == null) {
            node = new NodeReader<>();
            nodes.put(key, node);
            node.target = (Reader<?>) binder.describe(this);
        }
        return (Shape<T>) node;
    }

    @Override
    public <T> Component<T> component(String name, Shape<T> shape) {
        return new Field<>(name, (Reader<?>) shape);
    }

    @Override
    public Shapes.Node type(String name, String path, boolean strict, String... units) {
        headers.add(new TypeHeader(name, path, strict, List.of(units)));
        return new Started(headers.get(headers.size() - 1));
    }

    private final class Started implements Shapes.Node {
        private final TypeHeader header;

        Started(TypeHeader header) {
            this.header = header;
        }

        @Override
        public Shapes.Node functions(Class<?>... owners) {
            for (Class<?> owner : owners) {
                functionOwners.putIfAbsent(owner, header);
            }
            return this;
        }

        @Override
        public <T> Shape<T> record(
                Class<T> type, Accessors<T> accessors, List<Component<?>> components, Constructor<T> constructor) {
            return reader(components, constructor, new RecordReader.Access<>(type, accessors));
        }

        @Override
        public <T> Shape<T> record(List<Component<?>> components, Constructor<T> constructor) {
            return reader(components, constructor, null);
        }

        private <T> Shape<T> reader(
                List<Component<?>> components, Constructor<T> constructor, RecordReader.@Nullable Access<T> access) {
            List<Field<?>> fields = new ArrayList<>();
            for (Component<?> component : components) {
                ((Field<?>) component).position = fields.size();
                fields.add((Field<?>) component);
            }
            RecordReader<T> reader = new RecordReader<>(header, fields, constructor, access);
            records.add(reader);
            return reader;
        }

        @Override
        public <T> Options<T> sealed(String discriminator) {
            OptionReader<T> reader = new OptionReader<>(Describer.this, header, discriminator);
            sealedTypes.add(reader);
            return reader;
        }
    }
}
