package dev.powerconf.internal.bind;

import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Wildcards;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which nodes the expressions of a document use. */
public final class Usage {
    private final Set<List<String>> named = new HashSet<>();
    private final Set<List<String>> passedThrough = new HashSet<>();

    /** Those with a {@code *}, which no set can look up. */
    private final Set<List<String>> patterns = new HashSet<>();

    public Usage(List<List<String>> references) {
        for (List<String> reference : references) {
            named.add(reference);
            for (int length = 1; length < reference.size(); length++) {
                passedThrough.add(reference.subList(0, length));
            }
            if (reference.contains(Wildcards.EACH)) {
                patterns.add(reference);
            }
        }
    }

    /** Whether a reference names this node, something in it, or something that holds it. */
    public boolean covers(List<String> path) {
        for (int length = 1; length <= path.size(); length++) {
            if (named.contains(path.subList(0, length))) {
                return true;
            }
        }
        return passedThrough.contains(path) || matchesPattern(path, 0);
    }

    /** Whether a reference names this node or something in it. */
    public boolean namesWithin(List<String> path) {
        return named.contains(path) || passedThrough.contains(path) || matchesPattern(path, path.size());
    }

    /** Whether a pattern of at least some length agrees with a path as far as both go. */
    private boolean matchesPattern(List<String> path, int shortest) {
        for (List<String> pattern : patterns) {
            boolean agrees = pattern.size() >= shortest;
            for (int i = 0; agrees && i < Math.min(path.size(), pattern.size()); i++) {
                agrees = pattern.get(i).equals(Wildcards.EACH) || pattern.get(i).equals(path.get(i));
            }
            if (agrees) {
                return true;
            }
        }
        return false;
    }

    /** Whether a reference uses the node at a path, which may be written elsewhere. */
    boolean uses(List<String> path, @Nullable Cell written) {
        return covers(path) || (written != null && namesWithin(written.path().segments()));
    }
}
