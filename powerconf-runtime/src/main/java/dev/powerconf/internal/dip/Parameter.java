package dev.powerconf.internal.dip;

import dev.powerconf.internal.dip.data.Datum;
import dev.powerconf.internal.dip.data.Given;
import dev.powerconf.internal.dip.syntax.Type;
import dev.powerconf.internal.dip.units.Scale;
import dev.powerconf.internal.problems.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a DIP file, as far as the lines have acted. */
final class Parameter {
    /** A modification in a source, which acts when an importer has the node. */
    record Waiting(Given value, Origin origin) {}

    final String name;
    final Origin definedAt;
    final List<Rule> rules = new ArrayList<>();
    final List<Waiting> waiting = new ArrayList<>();

    /** Null where it has only modifications that wait, or its definition cannot be read. */
    final @Nullable Type type;

    int position;

    @Nullable
    Scale scale;

    /** In its own unit. Null while it is only declared. */
    @Nullable
    Datum value;

    Origin setAt;

    @Nullable
    Origin constantAt;

    /** Whether its value is unknown because of a problem that is reported. */
    boolean spoiled;

    /** False where one of its options could not be read. */
    boolean hasAllOptions = true;

    Parameter(String name, @Nullable Type type, Origin definedAt) {
        this.name = name;
        this.type = type;
        this.definedAt = definedAt;
        this.setAt = definedAt;
    }

    /** As it is now, for an import that may modify it while copying it. */
    Parameter snapshot() {
        Parameter copy = new Parameter(name, type, definedAt);
        copy.rules.addAll(rules);
        copy.waiting.addAll(waiting);
        copy.scale = scale;
        copy.value = value;
        copy.setAt = setAt;
        copy.constantAt = constantAt;
        copy.spoiled = spoiled;
        copy.hasAllOptions = hasAllOptions;
        return copy;
    }
}
