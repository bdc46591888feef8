package dev.powerconf.run.internal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a point is a minimum, since an algorithm also stops at noise, at a plateau and at a wall. The merit
 * must be seen to grow with the distance: both ways along each variable, and along the flattest direction between them.
 * Distances are shares of each variable's reach.
 */
final class MinimumCheck {
    private static final double FIRST_DISTANCE = 2.5e-4;
    /** From one distance to the next. */
    private static final int FACTOR = 4;
    /** A rise must be this many times the noise. */
    private static final double CLEAR = 20;
    /** A step in the merit is known better than noise is, so fewer of them make a clear rise. */
    private static final double STEP_AS_NOISE = 0.2;
    /** Smaller outputs than these may have a finer last digit. */
    private static final int NEAREST_OUTPUTS = 8;
    /** Further away than this, no rise locates a minimum. */
    private static final double FURTHEST = 0.07;

    private enum Shape {
        RISING,
        AT_LIMIT,
        FLAT,
        BLOCKED,
        LOWER
    }

    /**
     * What lies in one direction. The merit is higher by {@code near} at the distance, and by {@code far} at the next.
     */
    private record Side(Shape shape, Point point, double distance, double near, double far) {}

    private final Evaluations evaluations;
    private final List<Variable> variables;
    private final ToDoubleFunction<Point> merit;
    private final Point centre;
    private final boolean refusesValleys;
    private final double lowest;
    private final double[] reach;
    private final double first;

    private double roughness;
    private double rounding;
    private double vaguest;
    private boolean hasKink;
    private @Nullable Point lower;

    MinimumCheck(Evaluations evaluations, ToDoubleFunction<Point> merit, Point centre, boolean refusesValleys) {
        this.evaluations = evaluations;
        this.variables = evaluations.variables;
        this.merit = merit;
        this.centre = centre;
        this.refusesValleys = refusesValleys;
        this.lowest = merit.applyAsDouble(centre);
        this.reach = evaluations.reach(centre);
        this.first = Math.min(0.02, Math.max(FIRST_DISTANCE, FACTOR * evaluations.tolerance));
    }

    /** A better point that it has come across. The conclusion then means nothing. */
    @Nullable
    Point lower() {
        return lower;
    }

    /** Whether the merit has a corner here, where a crease may lead further down. */
    boolean hasKink() {
        return hasKink && variables.size() > 1;
    }

    Conclusion judge() {
        measureRoughness();
        Conclusion doubt = null;
        double[] steps = new double[variables.size()];
        for (int i = 0; i < steps.length && lower == null; i++) {
            double[] axis = new double[steps.length];
            axis[i] = 1;
            List<Side> sides = sides(axis);
            doubt = doubt == null ? doubt(sides, axis) : doubt;
            if (sides.stream().allMatch(side -> side.shape == Shape.RISING)) {
                double wanted = FACTOR * Math.max(sides.get(0).distance, sides.get(1).distance);
                steps[i] = Math.min(wanted, roomAround(i));
            }
            hasKink |= sides.stream().allMatch(side -> side.shape == Shape.RISING)
                    && (isStraight(sides.get(0), axis) || isStraight(sides.get(1), MathArrays.scale(-1, axis)));
        }
        if (doubt == null && lower == null) {
            doubt = doubtOfFlattest(steps);
        }
        return doubt != null
                ? doubt
                : Conclusion.best(centre, variables)
                        .and(
                                vaguest == 0
                                        ? ""
                                        : String.format(
                                                Locale.ROOT,
                                                "the goal's digits or its noise place the answer only within about %.0f %%",
                                                Math.ceil(100 * vaguest)));
    }

    /** Whether it rises in proportion to the distance, and not with its square. Rounding can feign that once. */
    private boolean isStraight(Side side, double[] direction) {
        if (side.distance != first || side.far >= 2 * FACTOR * side.near) {
            return false;
        }
        Point further = evaluations.at(along(direction, FACTOR * FACTOR * first));
        return further.isFailed() || rise(further) < 2 * FACTOR * side.far;
    }

    private double rise(Point point) {
        return merit.applyAsDouble(point) - lowest;
    }

    private double[] along(double[] direction, double distance) {
        return evaluations.each(i -> centre.at()[i] + direction[i] * distance * reach[i]);
    }

    private double room(double[] direction) {
        return Arrays.stream(evaluations.each(i -> direction[i] == 0
                        ? Double.POSITIVE_INFINITY
                        : ((direction[i] > 0
                                                ? variables.get(i).upper()
                                                : variables.get(i).lower())
                                        - centre.at()[i])
                                / (direction[i] * reach[i])))
                .min()
                .orElseThrow();
    }

    private double roomAround(int variable) {
        double at = centre.at()[variable];
        return Math.min(
                        variables.get(variable).upper() - at,
                        at - variables.get(variable).lower())
                / reach[variable];
    }

    /** Second differences over a very short way hold no slope, and hardly any curvature. */
    private void measureRoughness() {
        double[] inwards = evaluations.each(i ->
                centre.at()[i] > variables.get(i).lower() + variables.get(i).range() / 2 ? -1 : 1);
        List<Point> line = evaluations.at(IntStream.range(0, 4)
                .mapToObj(step -> along(inwards, step * FIRST_DISTANCE / 25))
                .toList());
        for (int i = 2; i < line.size(); i++) {
            if (line.subList(i - 2, i + 1).stream().noneMatch(Point::isFailed)) {
                roughness = Math.max(
                        roughness, Math.abs(rise(line.get(i)) - 2 * rise(line.get(i - 1)) + rise(line.get(i - 2))));
            }
        }
    }

    /** Rounding shows in no short difference. No two outputs are closer than their last digit, though. */
    private void measureRounding() {
        rounding = 0;
        for (int number = 0; number < centre.reading().numbers().length; number++) {
            int same = number;
            double[] seen = evaluations
                    .sound()
                    .mapToDouble(point -> point.number(same))
                    .distinct()
                    .boxed()
                    .sorted(Comparator.comparingDouble(value -> Math.abs(value - centre.number(same))))
                    .limit(NEAREST_OUTPUTS)
                    .mapToDouble(Double::doubleValue)
                    .sorted()
                    .toArray();
            double[] numbers = centre.reading().numbers().clone();
            numbers[number] += IntStream.range(1, seen.length)
                    .mapToDouble(i -> seen[i] - seen[i - 1])
                    .min()
                    .orElse(0);
            rounding = Math.max(
                    rounding,
                    STEP_AS_NOISE * Math.abs(rise(new Point(centre.at(), centre.values(), GoalValue.of(numbers)))));
        }
    }

    private List<Side> sides(double[] direction) {
        List<double[]> ways = List.of(direction, MathArrays.scale(-1, direction));
        evaluations.at(ways.stream()
                .flatMap(way ->
                        Stream.of(first, FACTOR * first).map(distance -> along(way, Math.min(distance, room(way)))))
                .toList());
        measureRounding();
        return ways.stream().map(this::side).toList();
    }

    private Side side(double[] direction) {
        double room = room(direction);
        if (room <= 0 || lower != null) {
            return new Side(Shape.AT_LIMIT, centre, 0, 0, 0);
        }
        double near = 0;
        int failures = 0;
        for (double distance = first; ; distance *= FACTOR) {
            boolean isLast = distance >= room;
            Point point = evaluations.at(along(direction, Math.min(distance, room)));
            if (point.isFailed()) {
                if (isLast || ++failures == 3) {
                    return new Side(Shape.BLOCKED, point, distance, 0, 0);
                }
                near = 0;
                continue;
            }
            double rise = rise(point);
            if (rise < 0 || (rise == 0 && room <= first && limits(point) > limits(centre))) {
                lower = point;
                return new Side(Shape.LOWER, point, distance, 0, 0);
            }
            if (near > 0 && rise >= (FACTOR - 1) * near && rise >= CLEAR * noise()) {
                return new Side(Shape.RISING, point, distance / FACTOR, near, rise);
            }
            if (isLast) {
                return new Side(rise > 0 ? Shape.RISING : Shape.FLAT, point, room, rise, rise);
            }
            if (rise < (FACTOR - 1) * near && distance <= FACTOR * FACTOR * first) {
                // A rise that does not go on growing is a jump.
                roughness = Math.max(roughness, STEP_AS_NOISE * near);
            }
            near = rise;
        }
    }

    private long limits(Point point) {
        return IntStream.range(0, reach.length)
                .filter(i -> variables.get(i).isAtLimit(point.at()[i]))
                .count();
    }

    private @Nullable Conclusion doubt(List<Side> sides, double[] direction) {
        List<String> names = Conclusion.namesAlong(direction, variables);
        for (Side side : sides) {
            if (side.shape == Shape.BLOCKED) {
                return Conclusion.blockedBy(side.point);
            }
            if (side.shape == Shape.FLAT && side.distance > FACTOR * FACTOR * first) {
                return undecided(names);
            }
            if (side.shape == Shape.RISING && side.distance > FACTOR * FACTOR * first) {
                if (side.distance > FURTHEST || side.near > 500 * lastOfSixDigits() || !hasSixDigits()) {
                    return rough(names);
                }
                vaguest = Math.max(vaguest, side.distance);
            } else if (side.shape == Shape.RISING && side.distance > first && !hasSixDigits()) {
                vaguest = Math.max(vaguest, side.distance);
            }
        }
        return null;
    }

    private double noise() {
        return Math.max(roughness, rounding);
    }

    private double lastOfSixDigits() {
        return 1e-5 * Math.abs(lowest);
    }

    private boolean hasSixDigits() {
        return noise() <= 3 * lastOfSixDigits();
    }

    private Conclusion rough(List<String> names) {
        return Conclusion.failed(
                centre,
                "the goal does not change smoothly with " + String.join(" and ", names)
                        + " near the best point, so it is flat there, jumps, is noisy or has too few digits"
                        + "; a larger tolerance passes over small jumps");
    }

    private Conclusion undecided(List<String> names) {
        return new Conclusion(
                Conclusion.Status.NOT_IDENTIFIABLE,
                centre,
                "the goal does not decide " + (names.size() == 1 ? names.get(0) : "each of " + String.join(", ", names))
                        + ": other values are as good");
    }

    /** A narrow valley rises along every variable, though its floor may fall. A step is 0 for a variable at a limit. */
    private @Nullable Conclusion doubtOfFlattest(double[] steps) {
        int[] free = IntStream.range(0, steps.length).filter(i -> steps[i] > 0).toArray();
        double[][] curvature = free.length < 2 ? null : curvature(free, steps);
        if (curvature == null) {
            return null;
        }
        double[] flattest =
                decomposed(curvature).getEigenvector(free.length - 1).toArray();
        double[] direction = new double[steps.length];
        double alongVariables = 0;
        for (int i = 0; i < free.length; i++) {
            direction[free[i]] = flattest[i];
            alongVariables += curvature[i][i] / 2 * flattest[i] * flattest[i];
        }
        List<Side> sides = sides(direction);
        double floor = 2e-5 * alongVariables;
        if (refusesValleys
                && sides.stream()
                        .allMatch(side ->
                                side.shape == Shape.RISING && side.near < floor * side.distance * side.distance)) {
            return undecided(Conclusion.namesAlong(direction, variables));
        }
        Conclusion doubt = doubt(sides, direction);
        if (doubt != null || lower != null || hasSixDigits() || showsFloor(free, steps)) {
            return doubt;
        }
        double[] widest = evaluations.each(i -> Math.min(FACTOR * FACTOR * FACTOR * first, roomAround(i)));
        return showsFloor(free, widest) ? null : rough(Conclusion.namesAlong(direction, variables));
    }

    /**
     * Where noise hides the least curvature, the direction is wrong too, and what rises along it is a valley's wall.
     */
    private boolean showsFloor(int[] free, double[] steps) {
        double[][] curvature = curvature(free, steps);
        if (curvature == null) {
            return false;
        }
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                curvature[i][j] *= steps[free[i]] * steps[free[j]];
            }
        }
        return decomposed(curvature).getEigenvalue(free.length - 1) >= 2 * CLEAR * noise();
    }

    /** With the least eigenvalue last. */
    private static EigenDecompositionSymmetric decomposed(double[][] symmetric) {
        return new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(symmetric));
    }

    /** Null where a point has failed. */
    private double @Nullable [][] curvature(int[] free, double[] steps) {
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                double[] direction = new double[steps.length];
                direction[free[i]] = steps[free[i]];
                direction[free[j]] = steps[free[j]];
                places.addAll(List.of(along(direction, 1), along(direction, -1)));
            }
        }
        List<Point> points = evaluations.at(places);
        if (points.stream().anyMatch(Point::isFailed)) {
            return null;
        }
        double[][] sums = new double[free.length][free.length];
        Iterator<Point> next = points.iterator();
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                sums[i][j] = rise(next.next()) + rise(next.next());
            }
        }
        double[][] curvature = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                double mixed = i == j ? sums[i][i] : (sums[i][j] - sums[i][i] - sums[j][j]) / 2;
                curvature[i][j] = mixed / (steps[free[i]] * steps[free[j]]);
                curvature[j][i] = curvature[i][j];
            }
        }
        return curvature;
    }
}
