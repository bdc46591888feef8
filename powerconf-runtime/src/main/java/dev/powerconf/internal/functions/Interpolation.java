package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityMath;
import dev.powerconf.internal.values.Value;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** {@code numpy.interp}: straight lines between points, and the end values beyond them. */
final class Interpolation {
    private Interpolation() {}

    static Value apply(Arguments a) {
        List<Quantity> xs = a.quantities(NumpyFunctions.flat(a, 1));
        List<Quantity> ys = a.quantities(NumpyFunctions.flat(a, 2));
        if (xs.isEmpty() || xs.size() != ys.size()) {
            throw new Fault("interp needs as many values in fp as in xp, and at least one; got " + ys.size() + " and "
                    + xs.size());
        }
        List<Num> points = xs.stream().map(Quantity::magnitude).toList();
        if (IntStream.range(1, points.size()).anyMatch(i -> points.get(i).compare(points.get(i - 1)) < 0)) {
            throw new Fault("interp needs xp in increasing order");
        }
        return a.each(0, x -> {
            Num at = QuantityMath.alike(xs.get(0), x, "interpolate between", a.context());
            int found = Collections.binarySearch(points, at, (point, key) -> point.compare(key) <= 0 ? -1 : 1);
            int above = -found - 1;
            if (above == 0 || above == points.size()) {
                int beyond = above == 0 ? 3 : 4;
                Quantity end = ys.get(Math.max(0, above - 1));
                boolean replaced = a.has(beyond) && (above == 0 || at.compare(points.get(above - 1)) > 0);
                return MathBasics.floating(
                        replaced ? end.with(QuantityMath.alike(end, a.quantity(beyond), "mix", a.context())) : end);
            }
            Num share =
                    at.minus(points.get(above - 1)).dividedBy(points.get(above).minus(points.get(above - 1)));
            Quantity low = ys.get(above - 1);
            return low.with(
                    low.magnitude().plus(share.times(ys.get(above).magnitude().minus(low.magnitude()))));
        });
    }
}
