package dev.powerconf.internal.plan;

import java.util.List;
import java.util.Map;

/**
 * What a document samples, and how.
 *
 * @param axis the design's, which is the last
 * @param settings the values under {@code '@design'}, by name
 * @param draws the sampled values, each at the position of its coordinate
 */
public record Sampling(Axis axis, Map<String, Cell> settings, List<Cell.Formula> draws) {

    public static final String EXAMPLE = "'@design': {method: sobol, samples: 256}";
}
