package dev.powerconf.internal.bind;

import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.evaluate.Frame;
import dev.powerconf.internal.evaluate.Instantiation;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Warner;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One component of a record, with its annotations. */
final class Field<T> implements Shapes.Component<T> {

    final String name;
    final Reader<?> reader;
    int position;
    List<String> keys;

    private @Nullable String unit;
    private boolean bare;
    private String via = "";
    private @Nullable String defaultText;
    private List<String> bounds = List.of();
    private @Nullable Frame defaultFrame;

    Field(String name, Reader<?> reader) {
        this.name = name;
        this.reader = reader;
        this.keys = List.of(name);
    }

    @Override
    public Shapes.Component<T> keys(String... names) {
        keys = List.of(names);
        return this;
    }

    @Override
    public Shapes.Component<T> unit(String text, boolean takesBare, String equivalence) {
        unit = text;
        bare = takesBare;
        via = equivalence;
        return this;
    }

    @Override
    public Shapes.Component<T> orElse(String text) {
        defaultText = text;
        return this;
    }

    @Override
    public Shapes.Component<T> bounds(String min, String max, String above, String below) {
        bounds = List.of(min, max, above, below);
        return this;
    }

    @Override
    @SuppressWarnings("unchecked") // The value was read by the shape that gave this component its type.
    public T from(Object[] values) {
        Object value = values[position];
        return (T) (value instanceof Filler filler ? filler.get() : value);
    }

    @Override
    public double doubleFrom(Object[] values) {
        return values[position] instanceof NumberFiller number ? number.getDouble() : (Double) from(values);
    }

    boolean hasPathKey() {
        for (String key : keys) {
            if (key.contains("/")) {
                return true;
            }
        }
        return false;
    }

    /** The first of its keys that is no path. */
    @Nullable
    String plainKey() {
        for (String key : keys) {
            if (!key.contains("/")) {
                return key;
            }
        }
        return null;
    }

    boolean isOptional() {
        return defaultText != null || reader.isOptional();
    }

    /** Parses the annotations. Stops at the first fault, since the later ones build on the earlier. */
    void prepare(
            TypeHeader owner, Environment environment, List<AnnotationFault> faults, List<AnnotationFault> doubts) {
        Context context = new Context(environment.units(), environment.limits(), Warner.SILENT);
        String annotation = "Unit";
        try {
            if (reader.leaf() instanceof NumberReader<?> number) {
                number.prepareUnit(unit, bare, via, context);
                for (String doubt :
                        environment.units().parse(unit == null ? "" : unit).warnings()) {
                    doubts.add(new AnnotationFault(owner.name(), name, annotation, doubt));
                }
                for (int i = 0; i < bounds.size(); i++) {
                    annotation = "Bounds";
                    Value limit = bounds.get(i).isEmpty()
                            ? null
                            : Cursor.root(Instantiation.single(bounds.get(i), false, environment))
                                    .value();
                    // It has failed without a cause where it calls a function that the compiler cannot run.
                    if (limit != null && !(limit instanceof Failed)) {
                        number.addBound(limit, bounds.get(i), i % 2 == 0 ? 1 : -1, i < 2, context);
                    }
                }
            } else if (unit != null || !bounds.isEmpty()) {
                annotation = unit != null ? "Unit" : "Bounds";
                throw new Fault("it needs a numeric type, but " + name + " holds none");
            }
            annotation = "Default";
            Reader<?> top = reader;
            while (top instanceof OptionalReader<?> || top instanceof ConvertedReader<?, ?>) {
                top = top.parts().get(0);
            }
            boolean isText = top instanceof ScalarReader<?> scalar
                    ? scalar.takesText()
                    : top instanceof OptionReader<?> options && options.isEnum();
            defaultFrame = defaultText == null ? null : Instantiation.single(defaultText, isText, environment);
        } catch (Fault fault) {
            faults.add(new AnnotationFault(owner.name(), name, annotation, fault.getMessage()));
        }
    }

    /** The value for an absent key: the default, else what the type gives; null if the key is required. */
    @Nullable
    Object absent(Cursor holder, Session session) {
        return defaultFrame == null
                ? reader.absent(holder, session)
                : session.readDefault(this, Cursor.root(defaultFrame), holder);
    }

    @Nullable
    Frame defaultFrame() {
        return defaultFrame;
    }
}
