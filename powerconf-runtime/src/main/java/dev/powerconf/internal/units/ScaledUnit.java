package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Factor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a product or a quotient.
 *
 * @param factor where dimensions cancelled, what the magnitude is multiplied by
 */
public record ScaledUnit(Unit unit, @Nullable Factor factor) {
    static ScaledUnit product(Unit left, Unit right, Power power) {
        List<Term> terms = new ArrayList<>(left.terms());
        terms.addAll(right.pow(power).terms());
        Unit product = Unit.of(terms);
        if (!product.dimension().without(Dimension.GAIN).isNone()) {
            return new ScaledUnit(product, null);
        }
        if (power.equals(Power.MINUS_ONE) && Rotation.countsTurns(left, right)) {
            return new ScaledUnit(Unit.NONE, Rotation.factor(left, right));
        }
        List<Term> dimensional = new ArrayList<>();
        List<Term> kept = new ArrayList<>();
        Power ratios = Power.ZERO;
        for (Term term : product.terms()) {
            (term.atom().dimension().physical().without(Dimension.GAIN).isNone() ? kept : dimensional).add(term);
            ratios = term.atom().kind() == Atom.Kind.RATIO ? ratios.plus(term.power()) : ratios;
        }
        Unit cancelled = Unit.of(dimensional);
        Unit rest = Unit.of(kept);
        if (ratios.equals(Power.ZERO) && (product.bases().isNone() || (rest == Unit.NONE && product.isRatio()))) {
            return new ScaledUnit(Unit.NONE, product.factor());
        }
        // An angle, a gain or a percentage stays. In rpm*s it is bound up with the time, so all of that stays.
        return cancelled != Unit.NONE && cancelled.isRatio()
                ? new ScaledUnit(rest, cancelled.factor())
                : new ScaledUnit(product, null);
    }
}
