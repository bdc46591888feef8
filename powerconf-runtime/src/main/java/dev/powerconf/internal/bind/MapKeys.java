package dev.powerconf.internal.bind;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.values.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a map as enum constants or whole numbers. */
record MapKeys(Reader<?> reader) {
    /** Returns null, with the causes in the session, where a key does not fit or repeats another. */
    @Nullable
    List<Object> read(Keys keys, Cursor at, Session session) {
        Map<Object, String> read = new LinkedHashMap<>();
        for (int i = 0; i < keys.names().size(); i++) {
            String name = keys.names().get(i);
            try {
                String earlier = read.putIfAbsent(parse(name), name);
                if (earlier != null) {
                    throw new Fault("it means the same as " + Spelling.quote(earlier) + "; remove one of the two");
                }
            } catch (Fault fault) {
                session.refuse(new Finding(
                        at.originOfKey(i),
                        at.child(i).path().toString(),
                        "this key does not fit: " + fault.getMessage(),
                        at.axes()));
            }
        }
        return read.size() < keys.names().size() ? null : new ArrayList<>(read.keySet());
    }

    private Object parse(String name) {
        if (reader instanceof OptionReader<?> options) {
            return options.named(name);
        }
        Num number = NumberText.parse(name, Limits.DEFAULT);
        if (number == null || !number.isWhole()) {
            throw new Fault("expected a whole number, got " + Spelling.quote(name));
        }
        return ((NumberReader<?>) reader).numberType().convert(number);
    }

    String name(Object key) {
        return reader instanceof OptionReader<?> options ? options.nameOf(key) : key.toString();
    }
}
