package dev.powerconf.internal.plan;

import dev.powerconf.internal.read.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One document, ready to evaluate.
 *
 * @param cells all but the literals, each after its inputs
 * @param axes in the order of the file, and then the design
 * @param references the absolute path of each reference
 */
public record Plan(
        Node document,
        Cell root,
        List<Cell> filters,
        List<Cell> assertions,
        List<Cell> cells,
        List<Axis> axes,
        @Nullable Sampling sampling,
        List<List<String>> references,
        Environment environment) {}
