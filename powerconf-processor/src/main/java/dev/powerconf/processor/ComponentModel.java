package dev.powerconf.processor;

import com.palantir.javapoet.TypeName;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record.
 *
 * @param keys those of its {@code @Key}, or else its name
 */
record ComponentModel(
        String name,
        TypeName javaType,
        ValueType type,
        List<String> keys,
        @Nullable Unit unit,
        @Nullable String defaultText,
        @Nullable Bounds bounds,
        String description) {}
