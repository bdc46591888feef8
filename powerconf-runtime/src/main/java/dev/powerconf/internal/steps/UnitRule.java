package dev.powerconf.internal.steps;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Multiplier;
import dev.powerconf.internal.units.ScaledUnit;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.QuantityMath;
import org.jspecify.annotations.Nullable;

/**
 * What an operation does with two units, where that does not depend on the numbers and cannot warn.
 *
 * @param result null where it does, or can
 * @param multiplier what the number is scaled by: that of the result, or in a sum that of the right side
 */
record UnitRule(
        @Nullable Unit left,
        @Nullable Unit right,
        @Nullable Unit result,
        @Nullable Multiplier multiplier) {
    static final UnitRule UNKNOWN = new UnitRule(null, null, null, null);

    static UnitRule of(Operator operator, Unit left, Unit right) {
        if (!left.isProportional() || !right.isProportional()) {
            return new UnitRule(left, right, null, null);
        }
        if (operator == Operator.MULTIPLY || operator == Operator.DIVIDE) {
            ScaledUnit product = QuantityMath.unitOfProduct(left, right, operator == Operator.DIVIDE);
            Factor factor = product.factor();
            return new UnitRule(left, right, product.unit(), factor == null ? null : factor.multiplier());
        }
        if (left.isMarked() != right.isMarked()) {
            return new UnitRule(left, right, null, null);
        }
        if (left == right || left.equals(right)) {
            return new UnitRule(left, right, left, null);
        }
        boolean usual = left != Unit.NONE
                && right != Unit.NONE
                && left.isGain() == right.isGain()
                && (right.hasInterval() || !left.hasInterval());
        Multiplier multiplier = usual ? right.to(left).multiplier() : null;
        return new UnitRule(left, right, multiplier == null ? null : left, multiplier);
    }
}
