package dev.powerconf.internal.sampling;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.units.DimensionNames;
import dev.powerconf.internal.units.Rotation;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityText;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of one draw, by the position of their parameter. Each refusal marks its argument. */
public final class DrawArguments {
    /** A value, with its characters in the expression. */
    public record Argument(Value value, int start, int end) {}

    private static final Argument ABSENT = new Argument(Constant.NONE, -1, -1);

    private final Family family;
    private final @Nullable Argument[] arguments;
    private final Context context;

    public DrawArguments(Family family, @Nullable Argument[] arguments, Context context) {
        this.family = family;
        this.arguments = arguments;
        this.context = context;
    }

    private Argument argument(int position) {
        Argument given = arguments[position];
        return given == null ? ABSENT : given;
    }

    boolean has(int position) {
        return argument(position).value != Constant.NONE;
    }

    private Fault at(int position, Fault fault) {
        return fault.at(argument(position).start, argument(position).end);
    }

    private Fault refusal(int position, String cause) {
        return at(position, new Fault(family + ": " + family.parameters().get(position) + " " + cause));
    }

    void require(boolean holds, int position, String rule) {
        if (!holds) {
            throw refusal(position, rule + ", got " + shown(position));
        }
    }

    private String shown(int position) {
        Value value = Coercion.acting(argument(position).value, context);
        return value instanceof Quantity quantity ? quantity.brief() : Spelling.shorten(Printing.repr(value));
    }

    void requireBelow(int lower, int upper, double min, double max) {
        if (!(min < max)) {
            throw refusal(lower, "must be below max, but they are " + shown(lower) + " and " + shown(upper));
        }
    }

    void requireRange(int lower, int upper, double min, double max) {
        requireBelow(lower, upper, min, max);
        require(Double.isFinite(max - min), upper, "must be less than 1e308 above min");
    }

    private Quantity quantity(int position) {
        return quantity(argument(position).value, position);
    }

    private Quantity quantity(Value value, int position) {
        if (!(value instanceof Quantity || value instanceof Text)) {
            throw refusal(position, "must be a number, got " + Printing.describe(value));
        }
        try {
            return Coercion.quantity(value, context);
        } catch (Fault fault) {
            throw at(position, fault);
        }
    }

    /** The unit of the result: that of the first parameter, unless that is a plain 0. */
    Unit unit() {
        for (int position = 0; position < family.required(); position++) {
            Quantity value = quantity(position);
            if (!value.isPlainZero()) {
                return value.unit();
            }
        }
        return Unit.NONE;
    }

    /** The same, for a distribution that multiplies. */
    Unit unitFromZero() {
        Unit unit = quantity(0).unit();
        require(
                unit.isProportional(),
                0,
                "is scaled, so it needs a unit that starts at zero, such as " + (unit.isLevel() ? "mW" : "K"));
        return unit;
    }

    double number(int position, Unit unit) {
        Quantity value = quantity(position);
        require(!value.magnitude().isNaN(), position, "must be a number");
        if (value.isPlainZero() && unit.isProportional()) {
            return 0;
        }
        if (value.isPlain() && unit != Unit.NONE && !value.magnitude().isFinite()) {
            return value.magnitude().toDouble();
        }
        // Beside an angle or a percentage a plain number would convert, but perhaps not as its author thinks.
        if (value.isPlain() != (unit == Unit.NONE) || !value.unit().dimension().equals(unit.dimension())) {
            throw refusal(position, "is " + value.describe() + ", but " + misfit(value, unit));
        }
        if (Rotation.mixesHertzAndAngle(value.unit(), unit)) {
            throw refusal(
                    position,
                    "is in " + value.unit().brief() + ", but only one of that and " + unit.brief()
                            + " counts turns; write it in " + unit.brief());
        }
        try {
            return value.to(unit).magnitude().toDouble();
        } catch (Fault fault) {
            throw at(position, fault);
        }
    }

    private String misfit(Quantity value, Unit unit) {
        String advice = value.isPlain()
                ? "; give it a unit, as in '" + value.brief() + " " + unit.brief() + "'"
                : family == Family.NORMAL && value.unit().isRatio()
                        ? "; for a share of the mean, multiply, as in 0.05 * ${mean}"
                        : "";
        return "the sampled value is " + (unit == Unit.NONE ? "a plain number" : DimensionNames.withUnit(unit))
                + advice;
    }

    double finite(int position, Unit unit) {
        double number = number(position, unit);
        require(Double.isFinite(number), position, "must be finite");
        return number;
    }

    double positive(int position, Unit unit) {
        double number = finite(position, unit);
        require(number > 0, position, "must be positive");
        return number;
    }

    /** A difference between two values in a unit. */
    double spread(int position, Unit unit) {
        Quantity value = quantity(position);
        if (!value.unit().isProportional()) {
            String difference =
                    value.unit().isLevel() ? "dB" : value.unit().interval().brief();
            throw refusal(
                    position,
                    "is a difference, but " + value.brief() + " is a point on a scale; write '" + value.magnitude()
                            + " " + difference + "'" + (value.unit().isLevel() ? "" : ", or use K"));
        }
        return positive(position, unit.isLevel() ? context.unit("dB") : unit.isOffset() ? unit.interval() : unit);
    }

    double plain(int position) {
        require(quantity(position).isPlain(), position, "must be a plain number");
        return finite(position, Unit.NONE);
    }

    long whole(int position) {
        Quantity value = quantity(position);
        require(
                value.isPlain() && value.magnitude().isWhole(),
                position,
                "must be a plain whole number" + (value.isPlain() ? "" : " (multiply by a unit in another key)"));
        long whole = value.magnitude().floor().toSaturatedLong();
        require(Math.abs(whole) < 1L << 62, position, "must be smaller than 2**62");
        return whole;
    }

    /** A text among them is a quantity where it would be one in a file. */
    List<Value> items(int position) {
        List<Value> items = new ArrayList<>();
        for (Value item : list(position)) {
            Value read = item instanceof Text text ? QuantityText.strict(text.value(), context) : null;
            items.add(read != null ? read : item);
        }
        return items;
    }

    private List<Value> list(int position) {
        if (!(argument(position).value instanceof ListValue list)
                || list.items().isEmpty()) {
            throw refusal(
                    position,
                    "must be a list with an item or more, as in " + family + "(['a', 'b'], weights=[3, 1]), got "
                            + shown(position));
        }
        context.spend(list.items().size());
        return list.items();
    }

    double[] weights(int position) {
        List<Value> items = list(position);
        double[] weights = new double[items.size()];
        boolean plain = quantity(items.get(0), position).isPlain();
        for (int i = 0; i < weights.length; i++) {
            Quantity weight = quantity(items.get(i), position);
            require(
                    weight.isPlain() == plain && (plain || weight.unit().isRatio()),
                    position,
                    "must be all plain numbers, or all percentages");
            weights[i] = weight.reduce().toDouble();
            require(weights[i] >= 0, position, "must be numbers from 0 on");
        }
        return weights;
    }
}
