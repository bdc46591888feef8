package dev.powerconf.processor;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads classes from annotations, which a processor can only do through mirrors. */
final class ClassValues {
    private ClassValues() {}

    /** Returns null where the annotation is absent, or does not give the attribute. */
    static @Nullable List<TypeMirror> of(Element element, Class<? extends Annotation> annotation, String attribute) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> ((TypeElement) mirror.getAnnotationType().asElement())
                        .getQualifiedName()
                        .contentEquals(annotation.getName()))
                .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                .map(entry -> classes(entry.getValue()).toList())
                .findFirst()
                .orElse(null);
    }

    private static Stream<TypeMirror> classes(AnnotationValue value) {
        if (value.getValue() instanceof List<?> items) {
            return items.stream().flatMap(item -> classes((AnnotationValue) item));
        }
        // javac gives a text for a class that it does not know yet.
        if (value.getValue() instanceof TypeMirror type && type.getKind() != TypeKind.ERROR) {
            return Stream.of(type);
        }
        throw new Unresolved();
    }
}
