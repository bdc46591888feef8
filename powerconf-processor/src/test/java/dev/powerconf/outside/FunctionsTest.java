package dev.powerconf.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Binder;
import dev.powerconf.Instance;
import dev.powerconf.Powerconf;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Default;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Warnings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionsTest {
    static final class Doubling {
        public static long scale(long x) {
            return 2 * x;
        }

        public static long abs(long x) {
            return 100 + x;
        }
    }

    static final class Tripling {
        public static long scale(long x) {
            return 3 * x;
        }
    }

    @ConfigNode(functions = Doubling.class)
    record Twice(
            int n,

            @Default("$(scale(4))") @Bounds(max = "$(scale(5))")
            int m) {}

    @ConfigNode(functions = Tripling.class)
    record Thrice(int n) {}

    @ConfigNode
    record Holder(Twice inner) {}

    @TempDir
    Path folder;

    @Test
    void filesDefaultsAndBoundsCallTheFunctionsOfAnyTypeThatIsReached() {
        Configs files = new Configs(folder);
        assertThat(files.one(Twice.class, "n: $(scale(1))")).isEqualTo(new Twice(2, 8));
        assertThat(files.one(Holder.class, "a: $(scale(3))\ninner: {n: '${/a}'}")
                        .inner()
                        .n())
                .isEqualTo(6);
        assertThat(files.problem(Twice.class, "n: 1\nm: 11")).contains("must be at most");
        assertThat(files.problem(Twice.class, "n: $(scal(1))")).contains("did you mean scale?");
    }

    @Test
    void theLoadersFunctionWinsOverTheTypesAndThatOverTheBuiltInOne() {
        Path file = new Configs(folder).write("a.yml", "n: $(scale(1) + abs(1))");
        assertThat(Powerconf.bindOne(Twice.class, file).n()).isEqualTo(103);
        assertThat(Powerconf.loader()
                        .functions(Tripling.class)
                        .bindOne(Twice.class, file)
                        .n())
                .isEqualTo(104);
        assertThat(Powerconf.loader()
                        .loadText("n: $(abs(1))")
                        .get(0)
                        .as(Twice.class)
                        .n())
                .isEqualTo(101);
    }

    @Test
    void eachTypeOfOneSweepGetsItsOwn() {
        Instance instance = Powerconf.loader()
                .forType(Twice.class)
                .forType(Thrice.class)
                .loadText("n: $(scale(1))")
                .get(0);
        assertThat(instance.as(Twice.class).n()).isEqualTo(2);
        assertThat(instance.as(Thrice.class).n()).isEqualTo(3);
    }

    @Test
    void aTypeThatAddsNothingNewCausesNoSecondPlan() {
        Binder<Twice> binder = new FunctionsTest_Twice_Binder();
        Environment first = new BoundType<>(binder, Environment.standard(new Warnings(null))).environment();
        assertThat(new BoundType<>(binder, first).environment()).isEqualTo(first);
    }
}
