package dev.powerconf.internal.bind;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.tree.Cursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one value by the rules of binding, without a record. */
public final class Getter {
    private Getter() {}

    /** Returns null, and adds the cause, where the value does not fit. */
    public static <T> @Nullable T read(Cursor at, Class<T> type, @Nullable String unit, List<Finding> findings) {
        Session session = new Session(null);
        Reader<?> reader = (Reader<?>) new Describer().scalar(type);
        try {
            if (reader instanceof NumberReader<?> number) {
                number.prepareUnit(unit, false, "", session.contextAt(at));
            }
        } catch (Fault fault) {
            findings.add(at.finding(fault.getMessage()));
            return null;
        }
        T value = type.cast(session.read(reader, at));
        findings.addAll(session.findings);
        return value;
    }
}
