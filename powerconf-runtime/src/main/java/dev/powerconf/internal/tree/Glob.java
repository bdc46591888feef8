package dev.powerconf.internal.tree;

import dev.powerconf.internal.values.Keys;
import dev.powerconf.internal.values.TreePath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Matches paths against a pattern, where {@code *} and {@code ?} stay in a segment and {@code **} crosses any number.
 */
public final class Glob {
    private Glob() {}

    /** The nodes that match, in the order of the file, each once. */
    public static List<Cursor> find(Cursor from, String glob) {
        Cursor start = from.start(glob);
        List<String> segments = TreePath.split(glob);
        while (start != null && !segments.isEmpty() && segments.get(0).equals("..")) {
            start = start.step(segments.remove(0));
        }
        List<Cursor> found = new ArrayList<>();
        if (start != null) {
            walk(start, segments, closure(segments, BitSet.valueOf(new long[] {1})), found, true);
        }
        return found;
    }

    /** The states are the positions in the pattern that the path so far can have reached. */
    private static void walk(Cursor at, List<String> segments, BitSet states, List<Cursor> found, boolean isStart) {
        if (states.get(segments.size()) && (!isStart || segments.isEmpty())) {
            found.add(at);
        }
        Keys keys = at.keys();
        for (int i = 0; i < at.size() && states.nextSetBit(0) < segments.size(); i++) {
            String name = keys == null ? Integer.toString(i) : keys.names().get(i);
            BitSet next = new BitSet();
            states.stream().filter(state -> state < segments.size()).forEach(state -> {
                if (segments.get(state).equals("**") || matches(segments.get(state), name)) {
                    next.set(segments.get(state).equals("**") ? state : state + 1);
                }
            });
            if (!next.isEmpty()) {
                walk(at.child(i), segments, closure(segments, next), found, false);
            }
        }
    }

    private static BitSet closure(List<String> segments, BitSet states) {
        for (int state = 0; state < segments.size(); state++) {
            if (states.get(state) && segments.get(state).equals("**")) {
                states.set(state + 1);
            }
        }
        return states;
    }

    private static boolean matches(String pattern, String name) {
        int at = 0;
        int star = -1;
        int resume = 0;
        for (int i = 0; i < name.length(); ) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                star = ++at;
                resume = i;
            } else if (at < pattern.length() && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(i))) {
                at++;
                i++;
            } else if (star >= 0) {
                at = star;
                i = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(at).replace("*", "").isEmpty();
    }
}
