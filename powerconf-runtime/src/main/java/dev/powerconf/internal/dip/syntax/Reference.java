package dev.powerconf.internal.dip.syntax;

import dev.powerconf.internal.problems.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Such as {@code {name?a.b}[1:,0]}.
 *
 * @param source empty for the file itself
 * @param query null for the text of a source, and empty for the node that a condition is about
 * @param slices those of each pair of square brackets
 */
public record Reference(String source, @Nullable String query, List<List<Slice>> slices) {
    /** Returns null, and stays where it was, if no reference is next. Brackets that hold no slices are left. */
    public static @Nullable Reference tryRead(Scanner in) {
        int from = in.at();
        if (in.take("{")) {
            String source = in.name();
            String query = in.take("?") ? in.name() : null;
            if (query != null && (query.isEmpty() || query.endsWith(".")) && in.take("*")) {
                query += "*";
            }
            if (in.take("}") && (query != null || !source.isEmpty())) {
                return new Reference(source, query, slices(in));
            }
        }
        in.moveTo(from);
        return null;
    }

    public static Reference read(Scanner in) {
        Reference reference = tryRead(in);
        if (reference == null) {
            throw in.unexpected("a reference such as {?a.b}, {name?a.*} or {name}");
        }
        if (in.peek() == '[') {
            throw in.unexpected("slices such as [0], [1:] or [:,2]");
        }
        return reference;
    }

    private static List<List<Slice>> slices(Scanner in) {
        List<List<Slice>> all = new ArrayList<>();
        for (int from = in.at(); in.take("["); from = in.at()) {
            List<Slice> slices = new ArrayList<>();
            Slice slice;
            do {
                slice = Slice.read(in);
            } while (slice != null && slices.add(slice) && in.take(","));
            if (slice == null || !in.take("]")) {
                in.moveTo(from);
                break;
            }
            all.add(slices);
        }
        return all;
    }

    public boolean isSelf() {
        return source.isEmpty() && "".equals(query);
    }

    public boolean isWildcard() {
        return query != null && query.endsWith("*");
    }

    /** Without its slices. */
    @Override
    public String toString() {
        return "{" + Spelling.shorten(source + (query == null ? "" : "?" + query)) + "}";
    }
}
