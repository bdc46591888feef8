package dev.powerconf.internal.tree;

import dev.powerconf.internal.plan.Plan;
import java.util.List;

/**
 * What the module that runs may do with a public sweep, and its users may not. It needs no sound instance. Every
 * iterator of a sweep is one.
 */
public interface SweepBackstage {
    static SweepBackstage of(Iterable<?> sweep) {
        return (SweepBackstage) sweep.iterator();
    }

    /** One for each document. */
    List<Plan> plans();

    /** Has a key that one of these types reads draw no warning when another is bound. */
    void readTogether(List<Class<?>> types);

    /** The sweep of the positions from {@code from} up to, and without, {@code to}. */
    Iterable<?> between(long from, long to);
}
