package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.plan.Sampling;
import dev.powerconf.internal.sampling.Design;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where an instance stands in a sampled design.
 *
 * @param point its position along the design's axis
 * @param combination equal for the instances that differ in the point alone
 * @param sampled the path of each sampled value, by its coordinate
 * @param others the values of the other axes as they were typed, by path
 */
public record DesignPoint(
        Design design, long point, Combination combination, List<String> sampled, Map<String, String> others) {
    /** One combination of the other axes of one document. */
    public record Combination(Evaluator document, long number) {}

    /** Null where the instance's document has no design. */
    public static @Nullable DesignPoint of(Frame frame) {
        Evaluator document = frame.evaluator();
        Sampling sampling = document.plan.sampling();
        Design design = document.design();
        if (sampling == null || design == null) {
            return null;
        }
        long otherAxes = document.space.allAxes() & ~document.space.maskOf(sampling.axis());
        return new DesignPoint(
                design,
                frame.position[sampling.axis().id()],
                new Combination(document, document.space.key(frame.position, otherAxes)),
                sampling.draws().stream().map(draw -> draw.path().toString()).toList(),
                SweptValues.ofBatches(frame));
    }
}
