package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import dev.powerconf.Binder;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.Unit;
import dev.powerconf.generated.Shape;
import dev.powerconf.generated.Shapes;
import dev.powerconf.internal.bind.Describer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Describes a model to the runtime as its generated binder will, so that the build applies the very same rules. The
 * records do not exist yet, so a list of their values stands for each, and a converter changes nothing.
 */
record ModelBinder(Model model, NodeModel node) implements Binder<Object>, Describer.Named {
    @Override
    public String typeName() {
        return node.type().canonicalName();
    }

    @Override
    public Shape<Object> describe(Shapes shapes) {
        Shapes.Node type =
                shapes.type(typeName(), node.path(), node.strict(), node.units().toArray(new String[0]));
        if (!node.isSealed()) {
            return type.record(
                    node.components().stream()
                            .<Shapes.Component<?>>map(component -> component(component, shapes))
                            .toList(),
                    values -> List.of(typeName(), List.of(values)));
        }
        Shapes.Options<Object> options = type.sealed(node.discriminator());
        node.subtypes()
                .forEach(subtype ->
                        options.subtype(binder(subtype.type()), subtype.names().toArray(new String[0])));
        return options;
    }

    private ModelBinder binder(ClassName type) {
        return new ModelBinder(model, model.node(type));
    }

    private Shapes.Component<?> component(ComponentModel component, Shapes shapes) {
        Shapes.Component<?> described = shapes.component(component.name(), shape(component.type(), shapes))
                .keys(component.keys().toArray(new String[0]));
        Unit unit = component.unit();
        Bounds bounds = component.bounds();
        described = unit == null ? described : described.unit(unit.value(), unit.bare(), unit.via());
        described = component.defaultText() == null ? described : described.orElse(component.defaultText());
        return bounds == null
                ? described
                : described.bounds(bounds.min(), bounds.max(), bounds.above(), bounds.below());
    }

    private Shape<?> shape(ValueType type, Shapes shapes) {
        if (type instanceof ValueType.Scalar scalar) {
            return shapes.scalar(scalar.type());
        } else if (type instanceof ValueType.Quantity quantity) {
            return ((Describer) shapes).quantityNamed(quantity.kind().canonicalName());
        } else if (type instanceof ValueType.OptionalNumber number) {
            return shapes.optionalNumber(number.type());
        } else if (type instanceof ValueType.Array array) {
            return shapes.array(Object.class, shape(array.item(), shapes));
        } else if (type instanceof ValueType.Container container) {
            Shape<?> item = shape(container.item(), shapes);
            return container.type() == Optional.class
                    ? shapes.optional(item)
                    : container.type() == List.class ? shapes.list(item) : shapes.set(item);
        } else if (type instanceof ValueType.Mapping map) {
            Shape<?> item = shape(map.item(), shapes);
            return map.hasTextKeys() ? shapes.map(item) : shapes.map(shape(map.key(), shapes), item);
        } else if (type instanceof ValueType.Converted converted) {
            return unconverted(shape(converted.written(), shapes), converted.converter(), shapes);
        } else if (type instanceof ValueType.Enumeration enumeration) {
            Shapes.Options<String> options = shapes.enumeration();
            enumeration
                    .constants()
                    .forEach(option ->
                            options.constant(option.constant(), option.names().toArray(new String[0])));
            return options;
        }
        return shapes.node(binder(((ValueType.Nested) type).type()));
    }

    private static <S> Shape<S> unconverted(Shape<S> written, ClassName converter, Shapes shapes) {
        return shapes.converted(written, converter.simpleName(), Function.identity(), Function.identity());
    }
}
