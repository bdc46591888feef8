package dev.powerconf.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.internal.problems.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RegisterTest {
    private final Random random = new Random(1);
    private int done;

    private Num number() {
        long whole = random.nextLong() >> random.nextInt(64);
        return switch (random.nextInt(8)) {
            case 0 -> Num.of(random.nextInt(5) - 2);
            case 1 -> Num.of(random.nextInt(5) - 2).asFloat();
            case 2 -> Num.of(whole);
            case 3 -> Num.of(Fraction.of(whole, 1 + random.nextInt(1000)));
            case 4 -> Num.of(Fraction.of(BigDecimal.valueOf(random.nextInt(2000) - 999, random.nextInt(500) - 250)));
            case 5 -> Num.approximate((random.nextInt(5) - 2) * (random.nextBoolean() ? 0.5 : -0.5));
            case 6 -> Num.approximate(Double.longBitsToDouble(random.nextLong()));
            default -> Num.approximate(random.nextGaussian() * 100);
        };
    }

    private static Register holding(Num number) {
        Register register = new Register();
        if (!register.set(number)) {
            register.clear();
        }
        return register;
    }

    private void agree(Predicate<Register> operation, Supplier<Num> expected) {
        Register result = new Register();
        if (operation.test(result)) {
            Num number = expected.get();
            assertThat(List.of(
                            result.toDouble(),
                            result.isInt(),
                            result.toNum().isExact(),
                            result.toNum().toFraction()))
                    .isEqualTo(List.of(number.toDouble(), number.isInt(), number.isExact(), number.toFraction()));
            done++;
        }
    }

    @Test
    void anOperationGivesTheBitsOfNumOrDeclines() {
        for (int i = 0; i < 20_000; i++) {
            Num x = number();
            Num y = number();
            Register a = holding(x);
            Register b = holding(y);
            int times = random.nextInt(8) - 3;
            Factor factor = Factor.of(Fraction.of(1 + random.nextInt(3), 1 + random.nextInt(1000)))
                    .times(Factor.PI.pow(random.nextInt(4) / 3, 1));

            agree(result -> result.setSum(a, b, false), () -> x.plus(y));
            agree(result -> result.setSum(a, b, true), () -> x.minus(y));
            agree(result -> result.setProduct(a, b), () -> x.times(y));
            agree(result -> result.setQuotient(a, b), () -> x.dividedBy(y));
            agree(result -> result.setNegative(a), x::negate);
            agree(result -> result.setWhole(a, false), x::floor);
            agree(result -> result.setWhole(a, true), x::ceil);
            agree(result -> result.setPower(a, times), () -> Powers.pow(x, Num.of(times), Limits.DEFAULT));
            agree(result -> result.setScaled(a, factor.multiplier()), () -> factor.apply(x));
        }
        assertThat(done).isBetween(120_000, 170_000);
    }
}
