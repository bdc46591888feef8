package dev.powerconf.export.internal.nodes;

import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.problems.Refusals;
import dev.powerconf.internal.problems.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The paths of the nodes that some patterns match. */
public record PathMatches(Set<String> paths) {
    /** Refuses a pattern that matches nothing, because that is far more often a typing error than a wish. */
    public static PathMatches of(ConfigTree node, List<String> globs) {
        Set<String> paths = new HashSet<>();
        for (String glob : globs) {
            List<String> found = node.find(glob).stream()
                    .map(ConfigTree::path)
                    .filter(path -> isWithin(path, node.path()))
                    .toList();
            if (found.isEmpty()) {
                List<String> keys =
                        node.children().stream().map(ConfigTree::name).toList();
                throw Refusals.at(
                        node,
                        "nothing here matches " + Spelling.quote(glob)
                                + (keys.isEmpty() ? "" : "; the keys are " + Spelling.list(keys)));
            }
            paths.addAll(found);
        }
        return new PathMatches(paths);
    }

    private static boolean isWithin(String path, String ancestor) {
        return ancestor.equals("/") || (path + "/").startsWith(ancestor + "/");
    }

    /** Whether the node, or one that holds it, is matched. */
    public boolean covers(ConfigTree node) {
        String path = node.path();
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            if (paths.contains(path.substring(0, end))) {
                return true;
            }
        }
        return paths.contains("/");
    }
}
