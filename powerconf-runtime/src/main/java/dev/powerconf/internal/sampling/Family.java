package dev.powerconf.internal.sampling;

import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The distributions that {@code sample.NAME(...)} can name, each with the checks of its arguments. */
public enum Family {
    UNIFORM(2, "min", "max"),
    LOGUNIFORM(2, "min", "max"),
    NORMAL(2, "mean", "sd", "min", "max"),
    LOGNORMAL(2, "median", "gsd"),
    TRIANGULAR(3, "min", "mode", "max"),
    WEIBULL(2, "scale", "shape"),
    INTEGER(2, "min", "max"),
    CHOICE(1, "items", "weights");

    /** A coordinate has no more digits than this. */
    private static final long MOST_INTEGERS = 1L << 52;

    private final int required;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> parameters;

    Family(int required, String... parameters) {
        this.required = required;
        this.parameters = List.of(parameters);
    }

    /** The family with a name such as {@code uniform}. */
    public static @Nullable Family named(String name) {
        for (Family family : values()) {
            if (family.toString().equals("sample." + name)) {
                return family;
            }
        }
        return null;
    }

    public List<String> parameters() {
        return parameters;
    }

    /** The first parameters must be given. */
    public int required() {
        return required;
    }

    /** Such as {@code sample.normal(mean, sd, min=..., max=...)}. */
    public String form() {
        StringBuilder form = new StringBuilder(this + "(");
        for (int i = 0; i < parameters.size(); i++) {
            form.append(i == 0 ? "" : ", ").append(parameters.get(i)).append(i < required ? "" : "=...");
        }
        return form + ")";
    }

    @Override
    public String toString() {
        return "sample." + name().toLowerCase(Locale.ROOT);
    }

    /** Throws a fault at the argument that does not fit. */
    public Distribution with(DrawArguments given) {
        return switch (this) {
            case UNIFORM -> uniform(given);
            case LOGUNIFORM -> logUniform(given);
            case NORMAL -> normal(given);
            case LOGNORMAL -> logNormal(given);
            case TRIANGULAR -> triangular(given);
            case WEIBULL -> weibull(given);
            case INTEGER -> integer(given);
            case CHOICE -> choice(given);
        };
    }

    private static Distribution uniform(DrawArguments given) {
        Unit unit = given.unit();
        double min = given.finite(0, unit);
        double max = given.finite(1, unit);
        given.requireRange(0, 1, min, max);
        return new Distribution.Real(unit, new Quantiles.Uniform(min, max));
    }

    private static Distribution logUniform(DrawArguments given) {
        Unit unit = given.unitFromZero();
        double min = given.positive(0, unit);
        double max = given.positive(1, unit);
        given.requireRange(0, 1, min, max);
        given.require(Double.isFinite(max / min), 1, "must be less than 1e308 times min");
        return new Distribution.Real(unit, new Quantiles.LogUniform(min, max, StrictMath.log(max / min)));
    }

    private static Distribution normal(DrawArguments given) {
        Unit unit = given.unit();
        double mean = given.finite(0, unit);
        double sd = given.spread(1, unit);
        double min = given.has(2) ? given.number(2, unit) : Double.NEGATIVE_INFINITY;
        double max = given.has(3) ? given.number(3, unit) : Double.POSITIVE_INFINITY;
        given.require(min < Double.POSITIVE_INFINITY, 2, "must be below infinity");
        given.require(max > Double.NEGATIVE_INFINITY, 3, "must be above minus infinity");
        given.requireBelow(2, 3, min, max);
        return new Distribution.Real(unit, TruncatedNormal.of(mean, sd, min, max));
    }

    private static Distribution logNormal(DrawArguments given) {
        Unit unit = given.unitFromZero();
        double median = given.positive(0, unit);
        double factor = given.plain(1);
        given.require(factor > 1, 1, "is a factor, and must be above 1 (1.1 is a spread of about 10 %)");
        return new Distribution.Real(unit, new Quantiles.LogNormal(median, StrictMath.log(factor)));
    }

    private static Distribution triangular(DrawArguments given) {
        Unit unit = given.unit();
        double min = given.finite(0, unit);
        double mode = given.finite(1, unit);
        double max = given.finite(2, unit);
        given.requireRange(0, 2, min, max);
        given.require(min <= mode && mode <= max, 1, "must lie from min to max (the order is min, mode, max)");
        return new Distribution.Real(unit, new Quantiles.Triangular(min, mode, max));
    }

    private static Distribution weibull(DrawArguments given) {
        Unit unit = given.unitFromZero();
        double scale = given.positive(0, unit);
        double shape = given.plain(1);
        given.require(shape > 0, 1, "must be positive");
        return new Distribution.Real(unit, new Quantiles.Weibull(scale, shape));
    }

    private static Distribution integer(DrawArguments given) {
        long min = given.whole(0);
        long max = given.whole(1);
        given.requireBelow(0, 1, 0, Long.compare(max, min));
        given.require(max - min < MOST_INTEGERS, 1, "must be less than 2**52 above min");
        return new Distribution.Whole(min, max - min + 1);
    }

    private static Distribution choice(DrawArguments given) {
        List<Value> items = given.items(0);
        double[] totals = given.has(1) ? given.weights(1) : new double[items.size()];
        given.require(
                totals.length == items.size(), 1, "must have a weight for each of the " + items.size() + " items");
        for (int i = 0; i < totals.length; i++) {
            totals[i] = given.has(1) ? totals[i] + (i == 0 ? 0 : totals[i - 1]) : i + 1;
        }
        double all = totals[totals.length - 1];
        given.require(all > 0 && Double.isFinite(all), 1, "must have a positive and finite sum");
        return new WeightedChoice(items, totals);
    }
}
