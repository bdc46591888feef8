package dev.powerconf.internal.functions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.Indexing;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.stream.Stream;

/** The methods that look for one text in another, between an optional start and end. */
final class TextSearch {
    private static final String PARAMETERS = "self sub start? end?";

    static final Table TABLE = new Table()
            .add("startswith", PARAMETERS, a -> Constant.of(options(a).anyMatch(part(a)::startsWith)))
            .add("endswith", PARAMETERS, a -> Constant.of(options(a).anyMatch(part(a)::endsWith)))
            .add("find", PARAMETERS, a -> Quantity.of(position(a, false)))
            .add("rfind", PARAMETERS, a -> Quantity.of(position(a, true)))
            .add("index", PARAMETERS, a -> required(position(a, false), a))
            .add("rindex", PARAMETERS, a -> required(position(a, true), a))
            .add(
                    "count",
                    PARAMETERS,
                    a -> Quantity.of(TextMethods.pieces(part(a), sought(a), -1, a.context())
                                    .size()
                            - 1L));

    private TextSearch() {}

    /** The text to look for, charged by the worst case of the search. */
    static String sought(Arguments a) {
        a.context().spend(a.get(0).weight() * a.get(1).weight());
        return a.text(1);
    }

    private static String part(Arguments a) {
        return a.has(2) || a.has(3) ? slice(a, a.get(2), a.get(3)) : a.text(0);
    }

    private static String slice(Arguments a, Value start, Value end) {
        return Coercion.text(Indexing.slice(a.get(0), start, end, Constant.NONE, a.context()));
    }

    private static Stream<String> options(Arguments a) {
        return (a.get(1) instanceof ListValue ? a.items(1) : List.of(a.get(1)))
                .stream().map(Coercion::text);
    }

    private static long position(Arguments a, boolean last) {
        String part = part(a);
        int index = last ? part.lastIndexOf(sought(a)) : part.indexOf(sought(a));
        long skipped = a.has(2) ? slice(a, Constant.NONE, a.get(2)).codePoints().count() : 0;
        return index < 0 ? -1 : skipped + part.codePointCount(0, index);
    }

    private static Value required(long position, Arguments a) {
        if (position < 0) {
            throw new Fault(Spelling.quote(a.text(1)) + " is not in " + Spelling.quote(part(a)));
        }
        return Quantity.of(position);
    }
}
