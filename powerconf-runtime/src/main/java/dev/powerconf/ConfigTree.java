package dev.powerconf;

import dev.powerconf.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * A node of one instance: a mapping, a list or a single value. Immutable and thread-safe.
 *
 * <pre>{@code
 * ConfigTree x = instance.tree().at("/grid/x");
 * double max = x.getDouble("max", "mm");
 * int rows = x.getInt("../y/n");
 * }</pre>
 *
 * <p>A path is relative to this node unless it starts with {@code /}; {@code "."} is the node itself. The getters
 * follow the rules of binding, and throw {@link ConfigException} with the file and line where a value is missing or
 * does not fit. Only the library implements this interface, and it may gain methods.
 */
public interface ConfigTree {
    /** What a node holds. */
    enum Kind {
        /** Keys with values. */
        MAPPING,
        /** Items in order. */
        LIST,
        /** A text. */
        TEXT,
        /** True or false. */
        BOOLEAN,
        /** A plain int, of any size. */
        INTEGER,
        /** A plain float. */
        FLOAT,
        /** A number with a unit. */
        QUANTITY,
        /** No value. */
        NULL
    }

    /** Returns what this node holds. */
    Kind kind();

    /** Returns its absolute path. */
    String path();

    /** Returns its key or index in its parent; nothing for the root. */
    String name();

    /** Returns the nodes of a mapping or a list, in order; none for a single value. */
    List<ConfigTree> children();

    /** Returns the node at a path. */
    ConfigTree at(String path);

    /** Says whether there is a node at a path, even a null one. */
    boolean contains(String path);

    /** Returns the absolute path of each single value at or below this node, in the order of the file. */
    List<String> paths();

    /**
     * Returns the nodes that match a pattern, where {@code *} and {@code ?} stay in a segment and {@code **} crosses
     * any number.
     */
    List<ConfigTree> find(String glob);

    /** Returns a single value as text: as it was typed, or as it prints if it was computed. */
    String getString(String path);

    /** Returns a boolean. */
    boolean getBoolean(String path);

    /** Returns a whole number that fits an {@code int}. */
    int getInt(String path);

    /** Returns a whole number that fits a {@code long}. */
    long getLong(String path);

    /** Returns a plain number or a ratio. */
    double getDouble(String path);

    /** Returns a quantity in a unit. */
    double getDouble(String path, String unit);

    /** Returns a quantity or a plain number, unrounded. */
    Measure getMeasure(String path);

    /** Binds this node, wherever the type's {@code @ConfigNode} says that it usually is. */
    <T> T as(Class<T> type);

    /** Binds this node with a binder that the caller gives. */
    <T> T as(Binder<T> binder);

    /** Returns where the value is written; for a part of a computed value, where that is. */
    Location location();

    /** Returns the text of the expression that computes this node, if one does. */
    Optional<String> expression();

    /**
     * Returns the nodes that its expression refers to, each once; for a part of a computed value, those of the whole.
     */
    List<ConfigTree> inputs();

    /** Returns an error at this node, with its source line, for a check of the caller's own. */
    Problem problem(String message);

    /** Returns the id of its content, as {@code get_id} gives it. */
    String id();

    /** Returns it as YAML that reads the same under YAML 1.1 and 1.2, ending with a newline. */
    String toYaml();

    /** Returns it as Python prints it, such as {@code 10 micrometer}, {@code True} or {@code [1, 2]}. */
    @Override
    String toString();
}
