package dev.powerconf.internal.evaluate;

import dev.powerconf.internal.steps.Step;
import dev.powerconf.internal.values.Value;

/** Asks the cache of a cell before it computes the cell. */
final class CachedStep extends Step {
    private final Program program;
    private final AxisCache<Value> cache;
    private final Step computed;

    CachedStep(Program program, AxisCache<Value> cache, Step computed) {
        super(computed.clock());
        this.program = program;
        this.cache = cache;
        this.computed = computed;
    }

    @Override
    protected void compute() {
        Value known = cache.get(program);
        if (known != null) {
            hold(known);
        } else if (cache.hasRoom()) {
            Value value = computed.value();
            hold(value);
            cache.put(program, value, value.weight());
        } else {
            pass(computed);
        }
    }
}
