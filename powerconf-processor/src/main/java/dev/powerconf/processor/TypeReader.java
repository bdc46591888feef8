package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.powerconf.ConfigTree;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.units.Measure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Reads the type of one component. What it refuses it reports, and reads as text so that the checks can go on.
 *
 * @param converter one that has yet to meet the type that it makes
 */
record TypeReader(
        ModelReader models,
        Types types,
        Reporter reporter,
        Element component,
        @Nullable ConverterModel converter) {
    static final ValueType REFUSED = new ValueType.Scalar(String.class);
    private static final List<Class<?>> SCALARS = List.of(
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            String.class,
            BigDecimal.class,
            BigInteger.class,
            Path.class,
            Duration.class,
            LocalDate.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            Instant.class,
            URI.class,
            UUID.class,
            Measure.class,
            ConfigTree.class);
    private static final List<Class<?>> OPTIONAL_NUMBERS =
            List.of(OptionalInt.class, OptionalLong.class, OptionalDouble.class);
    private static final List<Class<?>> CONTAINERS =
            List.of(Optional.class, List.class, Set.class, Map.class, javax.measure.Quantity.class);

    ValueType read(TypeMirror type) {
        if (type.getKind() == TypeKind.ERROR) {
            throw new Unresolved();
        }
        if (type.getKind().isPrimitive()) {
            return read(types.boxedClass((PrimitiveType) type).asType());
        }
        if (converter != null && types.isSameType(type, converter.made())) {
            return new ValueType.Converted(
                    ClassName.get(converter.type()),
                    TypeName.get(converter.signature()),
                    withoutConverter().read(converter.written()));
        }
        if (type.getKind() == TypeKind.ARRAY) {
            TypeMirror item = ((ArrayType) type).getComponentType();
            ValueType itemType = read(item);
            return new ValueType.Array(TypeName.get(type), TypeName.get(types.erasure(item)), itemType);
        }
        if (type.getKind() != TypeKind.DECLARED) {
            return refuse(Message.UNSUPPORTED, type);
        }
        TypeElement element = (TypeElement) types.asElement(type);
        Class<?> known = Stream.of(SCALARS, OPTIONAL_NUMBERS, CONTAINERS)
                .flatMap(List::stream)
                .filter(each -> element.getQualifiedName().contentEquals(each.getName()))
                .findFirst()
                .orElse(null);
        if (converter != null
                && (known == null || !CONTAINERS.contains(known) || known == javax.measure.Quantity.class)) {
            if (converter.made().getKind() == TypeKind.ERROR) {
                throw new Unresolved();
            }
            return refuse(
                    Message.CONVERTER_MISFIT, converter.type().getSimpleName(), converter.made(), component.asType());
        }
        if (known == null) {
            return own(element);
        }
        return SCALARS.contains(known)
                ? new ValueType.Scalar(known)
                : OPTIONAL_NUMBERS.contains(known)
                        ? new ValueType.OptionalNumber(known)
                        : container(known, (DeclaredType) type);
    }

    private ValueType container(Class<?> container, DeclaredType type) {
        List<? extends TypeMirror> arguments = type.getTypeArguments();
        if (arguments.stream().anyMatch(argument -> argument.getKind() == TypeKind.ERROR)) {
            throw new Unresolved();
        }
        if (arguments.isEmpty() || arguments.stream().anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
            return refuse(Message.NO_TYPE_ARGUMENT, type);
        }
        if (container == javax.measure.Quantity.class) {
            return types.asElement(arguments.get(0)) instanceof TypeElement kind
                    ? new ValueType.Quantity(ClassName.get(kind))
                    : refuse(Message.NO_TYPE_ARGUMENT, type);
        }
        ValueType item = read(arguments.get(arguments.size() - 1));
        if (container == Map.class) {
            return new ValueType.Mapping(key(arguments.get(0)), item);
        }
        boolean itemIsOptional = item instanceof ValueType.OptionalNumber
                || (item instanceof ValueType.Container inner && inner.type() == Optional.class);
        return container == Optional.class && itemIsOptional
                ? refuse(Message.NESTED_OPTIONAL)
                : new ValueType.Container(container, item);
    }

    private TypeReader withoutConverter() {
        return new TypeReader(models, types, reporter, component, null);
    }

    private ValueType key(TypeMirror type) {
        boolean fits = types.asElement(type) instanceof TypeElement element
                && (element.getKind() == ElementKind.ENUM
                        || Stream.of(String.class, Integer.class, Long.class)
                                .anyMatch(each -> element.getQualifiedName().contentEquals(each.getName())));
        return fits ? withoutConverter().read(type) : refuse(Message.MAP_KEY, type);
    }

    private ValueType own(TypeElement element) {
        boolean isSealed = element.getKind() == ElementKind.INTERFACE
                && element.getModifiers().contains(Modifier.SEALED);
        if (element.getKind() != ElementKind.ENUM && element.getKind() != ElementKind.RECORD && !isSealed) {
            return refuse(Message.UNSUPPORTED, element.getQualifiedName());
        }
        if (!models.isVisible(element, component)) {
            return REFUSED;
        }
        if (element.getKind() == ElementKind.ENUM) {
            return new ValueType.Enumeration(
                    ClassName.get(element),
                    models.options(element.getEnclosedElements().stream()
                            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                            .toList()));
        }
        if (!isSealed && element.getAnnotation(ConfigNode.class) == null) {
            return refuse(Message.NOT_ANNOTATED, element.getSimpleName());
        }
        models.include(element, component);
        return new ValueType.Nested(ClassName.get(element));
    }

    private ValueType refuse(Message message, Object... arguments) {
        reporter.error(component, message, arguments);
        return REFUSED;
    }
}
