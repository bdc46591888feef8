package dev.powerconf.internal.plan;

import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.MapValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.values.Value;
import java.util.ArrayList;
import java.util.List;

/** Words the message for a path that names nothing. */
public final class Misses {
    private Misses() {}

    /** The position that a segment names in a value, or -1. */
    public static int position(Value container, String segment) {
        return container instanceof MapValue map
                ? map.keys().indexOf(segment)
                : container instanceof ListValue list
                        ? TreePath.position(segment, list.items().size())
                        : -1;
    }

    public static String message(String written, String segment, Value container) {
        if (container instanceof MapValue map) {
            return inMapping(written, segment, map.keys().names());
        }
        if (container instanceof ListValue list) {
            return inList(written, list.items().size());
        }
        return "no value at ${" + Spelling.shorten(written) + "}: the value before " + Spelling.quote(segment) + " is "
                + Printing.kind(container)
                + (container instanceof Quantity ? "; to divide, end the reference first, as in ${a}/2" : "");
    }

    static String inMapping(String written, String segment, List<String> keys) {
        String near = keys.size() > 20_000 ? null : Spelling.nearest(segment, keys);
        List<String> parts = new ArrayList<>(List.of(written.split("/", -1)));
        int at = parts.lastIndexOf(segment);
        if (near == null || at < 0) {
            return "no value at ${" + Spelling.shorten(written) + "}";
        }
        parts.set(at, near);
        return "no value at ${" + Spelling.shorten(written) + "}; did you mean ${" + String.join("/", parts) + "}?";
    }

    static String inList(String written, int size) {
        return "no value at ${" + Spelling.shorten(written) + "}: the list there has " + size
                + (size == 1 ? " item" : " items") + ", counted from 0";
    }
}
