package dev.powerconf.run.internal.kinds;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.run.internal.tools.HelperKeys;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.ToolKeys;
import dev.powerconf.run.internal.tools.Tools;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One tool of a chain, as the first instance has it. A tool that is no stage is a chain of its own. */
record Stage(String name, ToolKeys keys, boolean isMethod) {
    /** A tool and all that it needs, each after its own needs. */
    static List<Stage> chain(Instance instance, String tool, HelperKeys helpers, Consumer<Problem> warnings) {
        Map<String, Stage> chain = new LinkedHashMap<>();
        add(tool, List.of(), chain, name -> {
            ConfigTree node = Tools.find(instance.tree(), name);
            return new Stage(name, ToolKeys.read(node, instance, helpers, warnings), Tools.isMethod(node));
        });
        return List.copyOf(chain.values());
    }

    private static Stage add(
            String name, List<String> users, Map<String, Stage> chain, Function<String, Stage> reader) {
        if (chain.containsKey(name)) {
            return chain.get(name);
        }
        Stage stage = reader.apply(name);
        List<String> path = Stream.concat(users.stream(), Stream.of(name)).toList();
        Set<String> seen = new HashSet<>();
        for (ConfigTree item : stage.keys.items(ToolKeys.NEEDS)) {
            String need = item.toString();
            List<String> tools = Nodes.keys(item.at("/" + Tools.SECTION));
            if (!tools.contains(need)) {
                throw Nodes.refuse(
                        item, "there is no tool " + Spelling.quote(need) + "; the tools are " + Spelling.list(tools));
            }
            if (path.contains(need) || !seen.add(need)) {
                throw Nodes.refuse(
                        item,
                        path.contains(need)
                                ? "the stages form a cycle: "
                                        + String.join(" needs ", path.subList(path.indexOf(need), path.size()))
                                        + " needs " + need
                                : need + " is named twice");
            }
            Stage needed = add(need, path, chain, reader);
            if (!needed.keys.isStage()) {
                throw Nodes.refuse(item, "only a stage can be needed; add stage: true to " + need);
            }
            if (needed.isMethod != stage.isMethod) {
                throw Nodes.refuse(item, "the stages of one chain are all commands or all methods");
            }
        }
        chain.put(name, stage);
        return stage;
    }
}
