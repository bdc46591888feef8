package dev.powerconf.internal.functions;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.values.FormatSpec;
import dev.powerconf.internal.values.Indexing;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Python's {@code text.format(...)}. */
final class BraceFormat {
    private static final Pattern FIELD = Pattern.compile("(\\w*+)([^!:]*+)(?:!(.))?(?::(.*))?", Pattern.DOTALL);
    private static final Pattern STEP = Pattern.compile("\\[([^]]+)]|\\.(\\w+)");

    private final Arguments arguments;
    private int next;

    BraceFormat(Arguments arguments) {
        this.arguments = arguments;
    }

    String apply(String format, int depth) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            char c = format.charAt(at);
            if (c != '{' && c != '}') {
                out.append(c);
            } else if (at + 1 < format.length() && format.charAt(at + 1) == c) {
                out.append(format.charAt(++at));
            } else {
                int end = closing(format, at);
                Matcher field = FIELD.matcher(end < 0 ? "!" : format.substring(at + 1, end));
                if (depth > 1 || !field.matches()) {
                    throw new Fault(
                            "the format " + Spelling.quote(format) + " has a bad field; write {{ and }} for braces");
                }
                Value value = FormatSpec.convert(
                        follow(lookUp(field.group(1)), field.group(2)),
                        field.group(3) == null ? ' ' : field.group(3).charAt(0),
                        arguments.context());
                out.append(FormatSpec.apply(
                        value, field.group(4) == null ? "" : apply(field.group(4), depth + 1), arguments.context()));
                arguments.context().reserveText(out.length());
                at = end;
            }
        }
        return out.toString();
    }

    private static int closing(String format, int opening) {
        int open = 0;
        for (int at = opening; at < format.length() && open >= 0; at++) {
            open += format.charAt(at) == '{' ? 1 : format.charAt(at) == '}' ? -1 : 0;
            if (open == 0) {
                return at;
            }
        }
        return -1;
    }

    private Value lookUp(String name) {
        int position = name.isEmpty() ? next++ : name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : -1;
        Value value = position < 0
                ? arguments.keywords().get(name)
                : position < arguments.rest().size() ? arguments.rest().get(position) : null;
        if (value == null) {
            throw new Fault("the format has no value for its field {"
                    + (position < 0 ? Spelling.shorten(name) : position) + "}");
        }
        return value;
    }

    private Value follow(Value start, String steps) {
        Value value = start;
        Matcher step = STEP.matcher(steps);
        for (int at = 0; at < steps.length(); at = step.end()) {
            if (!step.region(at, steps.length()).lookingAt()
                    || (step.group(2) != null && !Methods.isProperty(step.group(2)))) {
                throw new Fault("a format field cannot reach " + Spelling.quote(steps.substring(at)));
            }
            String key = step.group(1);
            value = key == null
                    ? Methods.call(step.group(2), new Value[] {value}, List.of(), arguments.context())
                    : Indexing.item(
                            value,
                            key.matches("[0-9]{1,9}") ? Quantity.of(Long.parseLong(key)) : new Text(key),
                            arguments.context());
        }
        return value;
    }
}
