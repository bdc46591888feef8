package dev.powerconf.internal.read;

import dev.powerconf.Limit;
import dev.powerconf.internal.problems.Limits;
import java.util.List;

/**
 * What a node holds, known without walking it.
 *
 * @param nodes its nodes, shared ones each time
 * @param computed those that hold an expression or a key that starts with {@code @}
 * @param hasInclude whether an include is in it
 * @param hasTag whether a {@link Tagged} node is in it
 */
public record Summary(long nodes, int depth, long computed, boolean hasInclude, boolean hasTag) {
    static final Summary LITERAL = new Summary(1, 0, 0);
    static final Summary EXPRESSION = new Summary(1, 0, 1);

    /** Planning an expression takes about as much memory as this many plain nodes. */
    private static final int COST_OF_COMPUTED = 10;

    /** For a node without includes and tags. */
    Summary(long nodes, int depth, long computed) {
        this(nodes, depth, computed, false, false);
    }

    static Summary of(List<Node> children, long ownComputed, boolean ownInclude) {
        long nodes = 1;
        int depth = 0;
        long computed = ownComputed;
        boolean hasInclude = ownInclude;
        boolean hasTag = false;
        for (Node child : children) {
            Summary part = child.summary();
            nodes += part.nodes;
            depth = Math.max(depth, part.depth);
            computed += part.computed;
            hasInclude |= part.hasInclude;
            hasTag |= part.hasTag;
        }
        return new Summary(nodes, depth + 1, computed, hasInclude, hasTag);
    }

    Summary tagged() {
        return new Summary(nodes, depth, computed, hasInclude, true);
    }

    public void check(Limits limits) {
        limits.check(Limit.NODES, nodes + (COST_OF_COMPUTED - 1) * computed);
        limits.check(Limit.NESTING, depth);
    }
}
