package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import dev.powerconf.internal.bind.Binders;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record with its components, or a sealed interface with the records that implement it.
 *
 * @param hasBinder false for a sealed interface without {@code @ConfigNode}, which its users describe themselves
 * @param functions null where the annotation does not give them
 */
record NodeModel(
        ClassName type,
        boolean hasBinder,
        String path,
        boolean strict,
        String verify,
        String discriminator,
        List<String> units,
        @Nullable Functions functions,
        String description,
        List<ComponentModel> components,
        List<ValueType.Option> subtypes) {
    /** The classes that {@code functions} names, and the functions in them. */
    record Functions(List<ClassName> owners, Set<String> names) {}

    static ClassName binderOf(ClassName type) {
        return ClassName.get(type.packageName(), Binders.simpleName(type.simpleNames()));
    }

    boolean isSealed() {
        return !subtypes.isEmpty();
    }
}
