package dev.powerconf.internal.values;

import dev.powerconf.internal.problems.Finding;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands where a value could not be computed, so that its cause is reported once and not by all that use it.
 *
 * @param finding its own cause, or null where it only inherits or was reported by the plan
 */
public record Failed(@Nullable Finding finding, List<Failed> inherited) implements Value {
    public static final Failed REPORTED = new Failed(null, List.of());

    public static Failed of(Finding finding) {
        return new Failed(finding, List.of());
    }

    public void addFindingsTo(Collection<Finding> findings) {
        Set<Failed> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Failed> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Failed next = open.poll();
            if (seen.add(next)) {
                if (next.finding != null) {
                    findings.add(next.finding);
                }
                open.addAll(next.inherited);
            }
        }
    }
}
