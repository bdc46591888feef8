package dev.powerconf.internal.functions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Elementwise;
import dev.powerconf.internal.values.Equivalence;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityText;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.UnitValue;
import java.util.List;

/** The methods and properties of quantities, which plain numbers and arrays have too. */
final class QuantityMethods {
    static final Table TABLE = new Table()
            .add("to", "self unit equivalence? rest? at?", a -> a.each(0, x -> convert(x, a)))
            .add(
                    "m_as to_value",
                    "self unit equivalence? rest? at?",
                    a -> a.each(0, x -> Quantity.of(convert(x, a).magnitude())))
            .add("magnitude m value", "self", a -> a.each(0, x -> Quantity.of(x.magnitude())))
            .add("units u unit", "self", a -> new UnitValue(commonUnit(a)))
            .add(
                    "to_base_units si",
                    "self",
                    a -> a.each(0, x -> x.to(a.context().units().baseOf(x.unit(), false))))
            .add("compose", "self", a -> a.each(0, x -> x.to(a.context().units().composed(x.unit()))))
            .add("cgs", "self", a -> a.each(0, x -> toCgs(x, a.context())))
            .add(
                    "to_compact",
                    "self",
                    a -> a.each(0, x -> x.to(a.context().units().compact(x.unit(), x.magnitude()))))
            .add(
                    "is_compatible_with",
                    "self other",
                    a -> Constant.of(commonUnit(a)
                            .convertsTo(
                                    a.get(1) instanceof Text
                                            ? Coercion.quantity(
                                                            a.text(1).isBlank()
                                                                    ? Quantity.of(1)
                                                                    : QuantityText.any(a.text(1), a.context()),
                                                            a.context())
                                                    .unit()
                                            : a.quantity(1).unit())));

    private QuantityMethods() {}

    /** A unit given as text, as {@code .units}, or as a quantity whose unit is meant. */
    static Unit unit(Arguments a, int position) {
        return a.get(position) instanceof Text text
                ? a.context().unit(text.value())
                : a.quantity(position).unit();
    }

    private static Unit commonUnit(Arguments a) {
        List<Quantity> items = a.quantities(Elementwise.flatten(Coercion.acting(a.get(0), a.context()), a.context()));
        if (items.stream().anyMatch(item -> !item.unit().equals(items.get(0).unit()))) {
            throw new Fault("the items of this list differ in their units; numpy.array(...) converts them to one");
        }
        return items.isEmpty() ? Unit.NONE : items.get(0).unit();
    }

    private static Quantity convert(Quantity value, Arguments a) {
        Unit target = unit(a, 1);
        String given = a.has(3) ? "rest" : a.has(4) ? "at" : null;
        if (!a.has(2) && given == null) {
            Quantity converted = Equivalence.plainly(value, target);
            return target == Unit.NONE && !value.isPlain() ? MathBasics.floating(converted) : converted;
        }
        if (!a.has(2)) {
            throw new Fault(given + "= needs an equivalence, as in .to('km/s', 'doppler_radio', rest='101 GHz')");
        }
        return Equivalence.named(a.text(2))
                .convert(value, target, given == null ? null : a.quantity(a.has(3) ? 3 : 4), a.context());
    }

    private static Quantity toCgs(Quantity value, Context context) {
        if (value.unit().dimension().has("ampere")) {
            throw new Fault(
                    value.brief()
                            + " has no one CGS form, since electrostatic and electromagnetic units differ; name the unit, as in .to('G')");
        }
        return value.to(context.units().baseOf(value.unit(), true));
    }
}
