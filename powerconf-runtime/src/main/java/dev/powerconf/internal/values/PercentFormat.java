package dev.powerconf.internal.values;

import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Python's {@code text % values}. */
final class PercentFormat {
    private static final Pattern FIELD =
            Pattern.compile("%(?:\\(([^)]{0,200})\\))?([-+ #0]{0,9})(\\d{0,18})(\\.\\d{0,18})?(.?)");

    private PercentFormat() {}

    static String apply(String format, Value operand, Context context) {
        Iterator<Value> values = (operand instanceof ListValue list && list.kind() == ListValue.Kind.TUPLE
                        ? list.items()
                        : List.of(operand))
                .iterator();
        StringBuilder out = new StringBuilder();
        Matcher field = FIELD.matcher(format);
        int at = 0;
        for (; field.find(); at = field.end()) {
            out.append(format, at, field.start());
            if (field.group(5).equals("%")) {
                out.append('%');
                continue;
            }
            if (field.group(1) == null && !values.hasNext()) {
                throw new Fault("the format " + Spelling.quote(format) + " has more fields than values");
            }
            out.append(format(
                    field,
                    field.group(1) == null ? values.next() : Indexing.item(operand, new Text(field.group(1)), context),
                    context));
            context.reserveText(out.length());
        }
        if (values.hasNext() && !(operand instanceof MapValue)) {
            throw new Fault("the format " + Spelling.quote(format) + " has fewer fields than values");
        }
        return out.append(format, at, format.length()).toString();
    }

    private static String format(Matcher field, Value value, Context context) {
        String flags = field.group(2);
        String type = field.group(5);
        String precision = field.group(4) == null ? "" : ".0" + field.group(4).substring(1);
        if (type.equals("s") || type.equals("r")) {
            return FormatSpec.apply(
                    FormatSpec.convert(value, type.charAt(0), context),
                    (flags.contains("-") ? "<" : ">") + field.group(3) + precision,
                    context);
        }
        if (type.isEmpty() || !"diuoxXeEfFgG".contains(type)) {
            throw new Fault("unsupported format " + Spelling.quote(field.group()) + "; write %% for a percent sign");
        }
        Num number = Coercion.quantity(value, context).reduce();
        boolean decimal = "diu".contains(type);
        String sign = (flags.contains("+") ? "+" : flags.contains(" ") ? " " : "") + (flags.contains("#") ? "#" : "");
        Num shown = decimal ? number.truncate() : number;
        String code = decimal ? "d" : type;
        if ("doxX".contains(code) && !precision.isEmpty()) {
            // For an int, the precision is the least number of digits.
            long lead = (shown.signum() < 0 || flags.contains("+") || flags.contains(" ") ? 1 : 0)
                    + (flags.contains("#") && !decimal ? 2L : 0L);
            long width = Math.max(
                    Long.parseLong(precision.substring(1)) + lead,
                    flags.contains("0") && !flags.contains("-") ? Long.parseLong("0" + field.group(3)) : 0);
            Text padded = new Text(FormatSpec.apply(Quantity.of(shown), sign + "0" + width + code, context));
            return FormatSpec.apply(padded, (flags.contains("-") ? "<" : ">") + field.group(3), context);
        }
        String spec = (flags.contains("-") ? "<" + sign : sign + (flags.contains("0") ? "0" : ""))
                + field.group(3)
                + precision
                + code;
        return FormatSpec.apply(Quantity.of(shown), spec, context);
    }
}
