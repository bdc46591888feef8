package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** The type of a component, or of an item in one. */
sealed interface ValueType {
    /** A single value of a class that the runtime knows; a primitive is given by its box. */
    record Scalar(Class<?> type) implements ValueType {}

    record Quantity(ClassName kind) implements ValueType {}

    record OptionalNumber(Class<?> type) implements ValueType {}

    /** An optional, a list or a set. */
    record Container(Class<?> type, ValueType item) implements ValueType {}

    /** A map, whose key is a text, a whole number or an enum. */
    record Mapping(ValueType key, ValueType item) implements ValueType {
        boolean hasTextKeys() {
            return key.equals(new Scalar(String.class));
        }
    }

    /** What a converter of this class and this {@code Converter<S, T>} makes from another type. */
    record Converted(ClassName converter, TypeName signature, ValueType written) implements ValueType {}

    record Array(TypeName type, TypeName erasedItem, ValueType item) implements ValueType {}

    record Enumeration(ClassName type, List<Option> constants) implements ValueType {}

    /** A record or a sealed interface. */
    record Nested(ClassName type) implements ValueType {}

    /** An enum constant by its simple name, or a subtype. */
    record Option(ClassName type, String constant, List<String> names) {}
}
