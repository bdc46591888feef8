package dev.powerconf.internal.plan;

import dev.powerconf.internal.read.Node;
import java.util.List;

/**
 * One document, ready to evaluate.
 *
 * @param cells all but the literals, each after its inputs
 * @param axes in the order of the file
 * @param references the absolute path of each reference
 */
public record Plan(
        Node document,
        Cell root,
        List<Cell> filters,
        List<Cell> assertions,
        List<Cell> cells,
        List<Axis> axes,
        List<List<String>> references,
        Environment environment) {}
