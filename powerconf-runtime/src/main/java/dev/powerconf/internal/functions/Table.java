package dev.powerconf.internal.functions;

import dev.powerconf.internal.values.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A family of names. */
final class Table {
    private final Map<String, Value> entries = new LinkedHashMap<>();

    /**
     * Adds a function under one or more names. In the parameters, {@code name?} is optional, {@code *name} takes the
     * remaining arguments, and {@code **name} the remaining keywords.
     */
    Table add(String names, String parameters, Builtin.Body body) {
        for (String name : names.split(" ", -1)) {
            entries.put(name, new Builtin(name, parameters, body));
        }
        return this;
    }

    Table constant(String name, Value value) {
        entries.put(name, value);
        return this;
    }

    @Nullable
    Value find(String name) {
        return entries.get(name);
    }

    Set<String> names() {
        return entries.keySet();
    }
}
