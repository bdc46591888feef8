package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import dev.powerconf.internal.bind.Binders;
import java.util.List;

/**
 * A record with its components, or a sealed interface with the records that implement it.
 *
 * @param hasBinder false for a sealed interface without {@code @ConfigNode}, which its users describe themselves
 */
record NodeModel(
        ClassName type,
        boolean hasBinder,
        String path,
        boolean strict,
        String verify,
        String discriminator,
        List<String> units,
        String description,
        List<ComponentModel> components,
        List<ValueType.Option> subtypes) {
    static ClassName binderOf(ClassName type) {
        return ClassName.get(type.packageName(), Binders.simpleName(type.simpleNames()));
    }

    boolean isSealed() {
        return !subtypes.isEmpty();
    }
}
