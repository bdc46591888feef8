package dev.powerconf;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Bad input. The message is the full report, and {@link #problems()} gives the same as data.
 *
 * <pre>{@code
 * try {
 *     grids = Powerconf.bind(Grid.class, path);
 * } catch (ConfigException e) {
 *     System.err.println(e.getMessage());
 * }
 * }</pre>
 */
public final class ConfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** An array, because {@code List} is not serializable. */
    private final Problem[] problems;

    /** Makes an exception that reports these problems in this order. */
    public ConfigException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(new Problem[0]);
    }

    /** Returns every problem, sorted by position. */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
