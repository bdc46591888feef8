package dev.powerconf.internal.values;

import dev.powerconf.Limit;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the bracketed numbers of a text such as {@code [1, 2] cm}. */
final class NumberLists {
    private final String text;
    private final Context context;
    private int at;

    private NumberLists(String text, Context context) {
        this.text = text;
        this.context = context;
    }

    /** Returns an array, or null where the text is no list of numbers. */
    static @Nullable Value read(String text, Context context) {
        NumberLists reader = new NumberLists(text, context);
        Value list = reader.item(0);
        return list == null || reader.at < text.length() ? null : Elementwise.array(list, context);
    }

    private @Nullable Value item(int depth) {
        context.limits().check(Limit.NESTING, depth);
        if (!take('[')) {
            int from = at;
            while (at < text.length() && ",[]".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            Num number = QuantityText.number(NumberText.strip(text.substring(from, at)), context);
            return number == null ? null : Quantity.of(number);
        }
        List<Value> items = new ArrayList<>();
        do {
            Value item = item(depth + 1);
            if (item == null) {
                return null;
            }
            context.limits().check(Limit.LIST_LENGTH, items.size() + 1L);
            items.add(item);
        } while (take(',') && !closes());
        return take(']') ? new ListValue(ListValue.Kind.LIST, items) : null;
    }

    private boolean closes() {
        boolean found = take(']');
        at -= found ? 1 : 0;
        return found;
    }

    private boolean take(char c) {
        while (at < text.length() && NumberText.isSpace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }
}
