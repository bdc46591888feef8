package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One annotated type, with all the types that it reaches.
 *
 * @param withOwnConstructor the simple names of the records whose source declares the canonical constructor
 * @param converters the simple names of the converters that it uses
 */
record Model(NodeModel root, Map<ClassName, NodeModel> nodes, Set<String> withOwnConstructor, Set<String> converters) {
    NodeModel node(ClassName type) {
        return Objects.requireNonNull(nodes.get(type));
    }
}
