package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import java.util.Map;
import java.util.Objects;

/** One annotated type, with all the types that it reaches. */
record Model(NodeModel root, Map<ClassName, NodeModel> nodes) {
    NodeModel node(ClassName type) {
        return Objects.requireNonNull(nodes.get(type));
    }
}
