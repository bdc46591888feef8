package dev.powerconf.internal.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which nodes the expressions of a document use. */
final class Usage {
    private final Set<List<String>> named = new HashSet<>();
    private final Set<List<String>> passedThrough = new HashSet<>();

    Usage(List<List<String>> references) {
        for (List<String> reference : references) {
            named.add(reference);
            for (int length = 1; length < reference.size(); length++) {
                passedThrough.add(reference.subList(0, length));
            }
        }
    }

    /** Whether a reference names this node, something in it, or something that holds it. */
    boolean covers(List<String> path) {
        for (int length = 1; length <= path.size(); length++) {
            if (named.contains(path.subList(0, length))) {
                return true;
            }
        }
        return passedThrough.contains(path);
    }

    /** Whether a reference names this node or something in it. */
    boolean namesWithin(List<String> path) {
        return named.contains(path) || passedThrough.contains(path);
    }
}
