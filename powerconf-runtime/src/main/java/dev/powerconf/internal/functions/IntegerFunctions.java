package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.Powers;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Operator;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityMath;
import dev.powerconf.internal.values.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** The functions of {@code math} on ints and on the parts of a float. */
final class IntegerFunctions {
    static final Table TABLE = new Table()
            .add("math.factorial", "n", a -> of(falling(natural(a, 0), natural(a, 0), a.context())))
            .add("math.perm", "n k?", a -> of(falling(natural(a, 0), natural(a, a.has(1) ? 1 : 0), a.context())))
            .add("math.comb", "n k", IntegerFunctions::combinations)
            .add("math.isqrt", "n", a -> {
                a.context().spend(a.get(0).weight() * a.get(0).weight());
                return of(natural(a, 0).sqrt());
            })
            .add("math.gcd", "*integers", a -> fold(a, BigInteger.ZERO, BigInteger::gcd))
            .add(
                    "math.lcm",
                    "*integers",
                    a -> fold(
                            a,
                            BigInteger.ONE,
                            (x, y) -> y.signum() == 0 ? y : x.multiply(y).abs().divide(x.gcd(y))))
            .add(
                    "math.modf",
                    "x",
                    a -> ListValue.tuple(
                            Quantity.of(
                                    a.number(0).minus(a.number(0).truncate()).asFloat()),
                            Quantity.of(a.number(0).truncate().asFloat())))
            .add("math.frexp", "x", a -> {
                Num x = a.number(0);
                int exponent = x.isZero() || !x.isFinite()
                        ? 0
                        : x.abs().toDouble() < 1
                                ? Math.getExponent(x.toDouble() * 0x1p60) - 59
                                : Math.getExponent(x.toDouble()) + 1;
                return ListValue.tuple(
                        Quantity.of(Num.approximate(Math.scalb(x.toDouble(), -exponent))), Quantity.of(exponent));
            })
            .add(
                    "math.ldexp",
                    "x i",
                    a -> Quantity.of(a.number(0)
                            .times(Powers.pow(
                                    Num.of(2).asFloat(),
                                    Num.of(a.integer(1)),
                                    a.context().limits()))))
            .add(
                    "math.remainder",
                    "x y",
                    a -> a.pairs((x, y) -> {
                        Num divisor = QuantityMath.alike(x, y, "take the remainder of", a.context());
                        if (x.magnitude().isFinite() && !divisor.isFinite() && !divisor.isNaN()) {
                            return MathBasics.floating(x);
                        }
                        return x.with(x.magnitude()
                                .minus(x.magnitude().dividedBy(divisor).round(0).times(divisor)));
                    }))
            .add("math.dist", "p q", a -> MathBasics.hypot(a.quantities(matched(a, Operator.SUBTRACT)), a.context()))
            .add(
                    "math.sumprod",
                    "p q",
                    a -> NumericFunctions.fold(
                            Operator.ADD, Quantity.of(0), matched(a, Operator.MULTIPLY), a.context()))
            .add(
                    "math.ulp",
                    "x",
                    a -> Quantity.of(Num.approximate(Math.ulp(a.number(0).toDouble()))))
            .add(
                    "math.nextafter",
                    "x y",
                    a -> Quantity.of(Num.result(
                            Math.nextAfter(a.number(0).toDouble(), a.number(1).toDouble()), a.number(0), a.number(1))));

    private IntegerFunctions() {}

    private static Value of(BigInteger value) {
        return Quantity.of(Num.of(value));
    }

    static Num whole(Arguments a, Value value) {
        Coercion.integer(value, a.context());
        return Coercion.quantity(value, a.context()).magnitude();
    }

    private static BigInteger natural(Arguments a, int position) {
        Num number = whole(a, a.get(position));
        if (number.signum() < 0) {
            throw new Fault("expected an int that is not negative, got " + Spelling.shorten(number.toString()));
        }
        return number.toFraction().numerator();
    }

    private static Value fold(Arguments a, BigInteger start, BinaryOperator<BigInteger> operation) {
        BigInteger total = start;
        for (Value item : a.rest()) {
            a.context().spend(item.weight() * (1 + total.bitLength() / 64));
            total = operation.apply(total, whole(a, item).toFraction().numerator());
            Powers.checkDigits(total.bitLength(), a.context().limits());
        }
        return of(total);
    }

    /** n (n - 1) ... for k factors. */
    private static BigInteger falling(BigInteger n, BigInteger k, Context context) {
        BigInteger product = k.compareTo(n) > 0 ? BigInteger.ZERO : BigInteger.ONE;
        for (BigInteger i = BigInteger.ZERO; product.signum() != 0 && i.compareTo(k) < 0; i = i.add(BigInteger.ONE)) {
            product = charged(product.multiply(n.subtract(i)), context);
        }
        return product;
    }

    private static Value combinations(Arguments a) {
        BigInteger n = natural(a, 0);
        BigInteger k = natural(a, 1).min(n.subtract(natural(a, 1)));
        BigInteger result = k.signum() < 0 ? BigInteger.ZERO : BigInteger.ONE;
        for (BigInteger i = BigInteger.ONE; i.compareTo(k) <= 0; i = i.add(BigInteger.ONE)) {
            result = charged(result.multiply(n.subtract(k).add(i)).divide(i), a.context());
        }
        return of(result);
    }

    private static BigInteger charged(BigInteger value, Context context) {
        Powers.checkDigits(value.bitLength(), context.limits());
        context.spend(1 + value.bitLength() / 1024);
        return value;
    }

    private static List<Value> matched(Arguments a, Operator operator) {
        List<Quantity> p = a.quantities(a.items(0));
        List<Quantity> q = a.quantities(a.items(1));
        if (p.size() != q.size()) {
            throw new Fault("the two lists differ in length: " + p.size() + " and " + q.size());
        }
        return IntStream.range(0, p.size())
                .<Value>mapToObj(i -> operator.compute(p.get(i), q.get(i), a.context()))
                .toList();
    }
}
