package dev.powerconf.export.internal.problems;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import java.util.List;

/** Reports a value that cannot be exported, at the line where it is written. */
public final class Refusal {
    private Refusal() {}

    public static ConfigException at(ConfigTree node, String message) {
        return new ConfigException(List.of(node.problem(message)));
    }
}
