package dev.powerconf.export;

import dev.powerconf.ConfigTree;
import dev.powerconf.Location;
import dev.powerconf.internal.problems.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where a value came from: the values that it was computed from, down to those that are written in a file.
 *
 * <pre>{@code
 * Explanation why = Explanation.of(instance.tree().at("/grid/x/N"));
 * System.out.print(why.toText());
 * }</pre>
 */
public final class Explanation {
    /** A chain of references may be thousands long, and its text should not grow with the square of that. */
    private static final int WIDEST_MARGIN = 200;

    private record Step(ConfigTree node, String margin, String branch) {}

    private final ConfigTree root;

    private Explanation(ConfigTree root) {
        this.root = root;
    }

    /** Explains a node. A mapping or a list is explained by its parts. */
    public static Explanation of(ConfigTree node) {
        return new Explanation(node);
    }

    /** Returns a tree with one line for each value: its path, value, expression, file and line. */
    public String toText() {
        StringBuilder text = new StringBuilder();
        Set<String> explained = new HashSet<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(new Step(root, "", "")));
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            List<ConfigTree> sources = sourcesOf(step.node);
            boolean repeated = !explained.add(step.node.path()) && !sources.isEmpty();
            text.append(step.margin).append(step.branch);
            text.append(repeated ? headline(step.node) + "  (see above)" : String.join("  ", describe(step.node)))
                    .append('\n');
            String margin = step.branch.isEmpty() || step.margin.length() >= WIDEST_MARGIN
                    ? step.margin
                    : step.margin + (step.branch.startsWith("└") ? "   " : "│  ");
            for (int i = sources.size() - 1; i >= 0 && !repeated; i--) {
                pending.push(new Step(sources.get(i), margin, i == sources.size() - 1 ? "└─ " : "├─ "));
            }
        }
        return text.toString();
    }

    /** Returns a Graphviz graph, with an arrow from each value to those that use it. */
    public String toDot() {
        StringBuilder dot = new StringBuilder("digraph explanation {\n  node [shape=box];\n");
        Map<String, Integer> numbers = new HashMap<>(Map.of(root.path(), 0));
        Deque<ConfigTree> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            ConfigTree node = pending.remove();
            String name = "n" + numbers.get(node.path());
            String label = describe(node).stream()
                    .map(line ->
                            line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
                    .collect(Collectors.joining("\\n"));
            dot.append("  ").append(name).append(" [label=\"").append(label).append("\"];\n");
            for (ConfigTree source : sourcesOf(node)) {
                if (numbers.putIfAbsent(source.path(), numbers.size()) == null) {
                    pending.add(source);
                }
                dot.append("  n")
                        .append(numbers.get(source.path()))
                        .append(" -> ")
                        .append(name)
                        .append(";\n");
            }
        }
        return dot.append("}\n").toString();
    }

    private static List<ConfigTree> sourcesOf(ConfigTree node) {
        List<ConfigTree> inputs = node.inputs();
        if (!inputs.isEmpty() || node.expression().isPresent() || isPlainList(node)) {
            return inputs;
        }
        return node.children();
    }

    /** A table of numbers says all on its own line. */
    private static boolean isPlainList(ConfigTree node) {
        return node.kind() == ConfigTree.Kind.LIST
                && node.children().stream()
                        .allMatch(item ->
                                item.expression().isEmpty() && (item.children().isEmpty() || isPlainList(item)));
    }

    private static String headline(ConfigTree node) {
        String value = switch (node.kind()) {
            case MAPPING, LIST -> Spelling.shorten(node.toString());
            case TEXT -> "'" + node + "'";
            default -> node.toString();
        };
        return oneLine(node.path() + " = " + value);
    }

    private static List<String> describe(ConfigTree node) {
        List<String> parts = new ArrayList<>(List.of(headline(node)));
        node.expression().ifPresent(expression -> parts.add("from " + oneLine(expression.strip())));
        Location place = node.location();
        parts.add("(" + oneLine(place.file()) + (place.line() == 0 ? "" : ":" + place.line()) + ")");
        return parts;
    }

    private static String oneLine(String text) {
        return text.replace("\n", "\\n").replaceAll("\\p{Cntrl}", " ");
    }
}
