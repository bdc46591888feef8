package dev.powerconf.internal.bind;

import dev.powerconf.Binder;
import dev.powerconf.internal.evaluate.Frame;
import dev.powerconf.internal.expressions.Globals;
import dev.powerconf.internal.extensions.Extensions;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.FunctionValue;
import dev.powerconf.internal.values.UnitDefinitions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A type with its readers, ready to bind. Immutable once it is made. */
public final class BoundType<T> {
    final Reader<?> reader;
    final String path;

    final PathKeys pathKeys = new PathKeys();

    private final Describer describer = new Describer();
    private final List<AnnotationFault> faults = new ArrayList<>();
    private final List<AnnotationFault> doubts = new ArrayList<>();
    private final Environment environment;

    public BoundType(Binder<T> binder, Environment given) {
        reader = ((Reader<?>) describer.node(binder)).resolved();
        path = reader instanceof RecordReader<?> record
                ? record.header.path()
                : Objects.requireNonNull(((OptionReader<?>) reader).header()).path();
        environment = given.with(withOwnUnits(given.units(), faults)).with(withOwnFunctions(given.globals()));
        for (OptionReader<?> sealed : describer.sealedTypes) {
            sealed.prepare();
        }
        for (RecordReader<?> record : describer.records) {
            for (Field<?> field : record.fields) {
                field.prepare(record.header, environment, faults, doubts);
                for (String key : field.keys) {
                    pathKeys.add(record, key);
                }
            }
            record.prepare();
        }
    }

    /** The given environment with the units and functions of the types. It is equal to that where they add nothing. */
    public Environment environment() {
        return environment;
    }

    /** Where the node is when this type is the one asked for. */
    public String path() {
        return path;
    }

    private Globals withOwnFunctions(Globals known) {
        Map<String, FunctionValue> functions = new HashMap<>();
        for (Map.Entry<Class<?>, TypeHeader> owner : describer.functionOwners.entrySet()) {
            try {
                for (FunctionValue function : Extensions.of(owner.getKey()).values()) {
                    FunctionValue earlier = functions.put(function.name(), function);
                    if (earlier != null && !earlier.equals(function)) {
                        throw new Fault("the function " + function.name() + " of "
                                + owner.getKey().getName() + " is also in another class of functions; rename one");
                    }
                }
            } catch (Fault fault) {
                faults.add(new AnnotationFault(owner.getValue().name(), "", "ConfigNode", fault.getMessage()));
            }
        }
        return known.withFunctionsOfType(functions);
    }

    /** Adds the types' units to others. They may use each other in any order. */
    Units withOwnUnits(Units known, List<AnnotationFault> found) {
        Units units = known;
        for (Units before = null; before != units; ) {
            before = units;
            found.clear();
            for (TypeHeader header : describer.headers) {
                for (String definition : header.units()) {
                    try {
                        units = UnitDefinitions.define(units, definition);
                    } catch (Fault fault) {
                        found.add(new AnnotationFault(header.name(), "", "ConfigNode", fault.getMessage()));
                    }
                }
            }
        }
        return units;
    }

    /** Throws where the annotations do not hold here, as when a type's unit clashes with the file's. */
    public void requireSound() {
        if (!faults.isEmpty()) {
            AnnotationFault mistake = faults.get(0);
            throw new Fault("@" + mistake.annotation() + " on " + mistake.type()
                            + (mistake.component().isEmpty() ? "" : "." + mistake.component()) + ": "
                            + mistake.message())
                    .toException();
        }
    }

    /** Units in annotations that are valid, but probably not what was meant. */
    public List<AnnotationFault> doubts() {
        return Collections.unmodifiableList(doubts);
    }

    /** Every mistake in the annotations, including defaults that do not bind. */
    public List<AnnotationFault> faults() {
        List<AnnotationFault> all = new ArrayList<>(faults);
        Binding<T> binding = new Binding<>(this, cursor -> cursor);
        for (RecordReader<?> record : describer.records) {
            for (Field<?> field : record.fields) {
                Frame frame = field.defaultFrame();
                Session session = binding.session();
                if (frame != null && field.absent(Cursor.root(frame), session) == null) {
                    session.findings.stream()
                            .limit(1)
                            .forEach(finding -> all.add(new AnnotationFault(
                                    record.header.name(),
                                    field.name,
                                    "Default",
                                    finding.message().replaceFirst("^the default of \\S+: ", ""))));
                }
            }
        }
        return all;
    }
}
