package dev.powerconf.internal.tree;

import dev.powerconf.internal.plan.Plan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the module that runs may do with a public sweep, and its users may not. It needs no sound instance. */
public abstract class SweepBackstage {
    private static volatile @Nullable SweepBackstage opened;

    /** The class of sweeps calls it, before there is one. */
    public static void open(SweepBackstage given) {
        opened = given;
    }

    /** One for each document. */
    public static List<Plan> plans(Object sweep) {
        return Objects.requireNonNull(opened).plansOf(sweep);
    }

    /** Has a key that one of these types reads draw no warning when another is bound. */
    public static void readTogether(Object sweep, List<Class<?>> types) {
        if (types.size() > 1) {
            Objects.requireNonNull(opened).survey(sweep, types);
        }
    }

    protected abstract List<Plan> plansOf(Object sweep);

    protected abstract void survey(Object sweep, List<Class<?>> types);
}
