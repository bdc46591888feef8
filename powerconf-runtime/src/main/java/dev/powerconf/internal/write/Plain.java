package dev.powerconf.internal.write;

import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A record as plain data, in the shape of its file: every default is filled in, and every number has its unit. Equal
 * records give trees that differ at most in the order of a map's entries and of a set's items.
 */
public sealed interface Plain {
    Plain NOTHING = new Leaf(Constant.NONE);

    /** A quantity, a text, a boolean or null. */
    record Leaf(Value value) implements Plain {}

    /** A path, as the record holds it. */
    record Location(Path path) implements Plain {}

    /** A list, an array or a set. */
    record Items(List<Plain> items, boolean isSet) implements Plain {}

    /** A record or a map. */
    record Entries(Map<String, Plain> entries) implements Plain {}

    static Plain text(String text) {
        return new Leaf(new Text(text));
    }
}
