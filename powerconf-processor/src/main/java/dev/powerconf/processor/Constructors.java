package dev.powerconf.processor;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the constructors of a record mean for binding it. */
record Constructors(TypeElement record, ProcessingEnvironment environment) {
    /** Whether its source declares the canonical one. A class file does not tell. */
    boolean hasOwn() {
        return all().filter(this::isCanonical)
                .anyMatch(constructor ->
                        environment.getElementUtils().getOrigin(constructor) == Elements.Origin.EXPLICIT);
    }

    /** The overload that a binder of release 1.0.0 calls, because it passes boxes; else null. */
    @Nullable
    ExecutableElement takingBoxes() {
        Types types = environment.getTypeUtils();
        boolean hasPrimitive = record.getRecordComponents().stream()
                .anyMatch(component -> component.asType().getKind().isPrimitive());
        return all().filter(constructor ->
                        hasPrimitive && !constructor.getModifiers().contains(Modifier.PRIVATE))
                .filter(constructor -> takes(
                        constructor,
                        (component, parameter) -> types.isSubtype(
                                component.getKind().isPrimitive()
                                        ? types.boxedClass((PrimitiveType) component)
                                                .asType()
                                        : component,
                                parameter)))
                .findFirst()
                .orElse(null);
    }

    private Stream<ExecutableElement> all() {
        return ElementFilter.constructorsIn(record.getEnclosedElements()).stream();
    }

    private boolean isCanonical(ExecutableElement constructor) {
        return takes(constructor, environment.getTypeUtils()::isSameType);
    }

    private boolean takes(ExecutableElement constructor, BiPredicate<TypeMirror, TypeMirror> fits) {
        Types types = environment.getTypeUtils();
        int count = record.getRecordComponents().size();
        return constructor.getParameters().size() == count
                && IntStream.range(0, count)
                        .allMatch(i -> fits.test(
                                types.erasure(
                                        record.getRecordComponents().get(i).asType()),
                                types.erasure(constructor.getParameters().get(i).asType())));
    }
}
