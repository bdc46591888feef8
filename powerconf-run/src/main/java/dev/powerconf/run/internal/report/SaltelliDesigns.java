package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigException;
import dev.powerconf.internal.evaluate.DesignPoint;
import dev.powerconf.internal.evaluate.Frame;
import dev.powerconf.internal.plan.Sampling;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.sampling.Design;
import dev.powerconf.internal.tree.Backstage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What a sensitivity needs to know of the design itself. */
final class SaltelliDesigns {
    private static final String NEEDED = "a sensitivity needs method: saltelli";

    private SaltelliDesigns() {}

    /** Refuses another method, and a design that has lost points. */
    static void requireWhole(Group group) {
        DesignPoint place = group.place();
        if (place == null) {
            throw new Finding(
                            Backstage.of(group.first().tree()).cursor().origin(),
                            "",
                            "a sensitivity needs sampled values, such as $(sample.uniform(0, 1)), and '@design': {method: saltelli, samples: 1024}")
                    .toException();
        }
        Design design = place.design();
        if (design.method() != Design.Method.SALTELLI) {
            throw refusal(
                    group,
                    "method",
                    NEEDED + ", and this design is " + design.method().word());
        }
        if (design.dimensions() == 0) {
            throw refusal(group, "method", "a sensitivity needs a sampled value, and every one is overridden");
        }
        long[] points = group.points();
        if (points.length < design.size()) {
            int first = 0;
            while (first < points.length && points[first] == first) {
                first++;
            }
            throw refusal(
                    group,
                    "samples",
                    "the design is incomplete: a filter ('@where'), a shard or an index leaves "
                            + (design.size() - points.length)
                            + " of its " + design.size() + " points missing" + group.where() + ", starting with point "
                            + first
                            + ". A sensitivity needs them all: report on the whole sweep, and limit a sampled value by its own arguments");
        }
        if (design.samples() < 2) {
            throw refusal(group, "samples", "a sensitivity needs more than one sample; 256 is a start");
        }
    }

    /** The coordinate of each sampled value by its path. Of two at one path in a batch, the chosen one counts. */
    static Map<String, Integer> coordinates(Group group) {
        Frame frame = Group.frameOf(group.first());
        Map<String, Integer> coordinates = new LinkedHashMap<>();
        for (var draw : sampling(group).draws()) {
            String path = draw.path().toString();
            if (!coordinates.containsKey(path) || frame.isIn(draw.branch())) {
                coordinates.put(path, draw.dimension());
            }
        }
        return coordinates;
    }

    private static Sampling sampling(Group group) {
        return Objects.requireNonNull(
                Group.frameOf(group.first()).evaluator().plan().sampling());
    }

    private static ConfigException refusal(Group group, String setting, String message) {
        var settings = sampling(group).settings();
        var written = Objects.requireNonNull(settings.getOrDefault(setting, settings.get("samples")));
        return new Finding(written.origin(), "/" + Directive.DESIGN, message).toException();
    }
}
