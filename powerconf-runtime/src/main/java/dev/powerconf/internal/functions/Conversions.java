package dev.powerconf.internal.functions;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.units.Dimension;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Coercion;
import dev.powerconf.internal.values.Constant;
import dev.powerconf.internal.values.ContentId;
import dev.powerconf.internal.values.Elementwise;
import dev.powerconf.internal.values.FormatSpec;
import dev.powerconf.internal.values.ListValue;
import dev.powerconf.internal.values.Printing;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.QuantityText;
import dev.powerconf.internal.values.Text;
import dev.powerconf.internal.values.Value;
import java.util.Locale;

/** Functions that make one kind of value from another. Most files call one, so they cost a cold start no lambdas. */
enum Conversions implements Builtin.Body {
    INT,
    FLOAT,
    STR,
    REPR,
    BOOL,
    FORMAT,
    QUANTITY,
    QUOTE,
    ID;

    static final Table TABLE = new Table()
            .add("int", "x base?", INT)
            .add("float", "x", FLOAT)
            .add("str", "x", STR)
            .add("repr", "x", REPR)
            .add("bool", "x", BOOL)
            .add("format", "x spec?", FORMAT)
            .add("Q Q_", "value units?", QUANTITY)
            .add("quote", "x", QUOTE)
            .add("get_id powerconf.utils.compute_id powerconf.utils.get_id", "subtree", ID);

    @Override
    public Value apply(Arguments a) {
        return switch (this) {
            case INT -> toInt(a);
            case FLOAT -> Quantity.of(toFloat(a));
            case STR -> new Text(Printing.str(a.get(0), a.context()));
            case REPR -> FormatSpec.convert(a.get(0), 'r', a.context());
            case BOOL -> Constant.of(Coercion.truth(a.get(0)));
            case FORMAT -> a.context().text(FormatSpec.apply(a.get(0), a.has(1) ? a.text(1) : "", a.context()));
            case QUANTITY -> toQuantity(a);
            case QUOTE -> a.context().text(shellWord(Printing.str(a.get(0), a.context())));
            case ID -> {
                a.context().spend(a.get(0).weight());
                yield new Text(ContentId.of(a.get(0)));
            }
        };
    }

    /** The number to make whole. Whole radians are never what someone with degrees meant. */
    static Num countable(Quantity value) {
        if (!value.isPlain()
                && value.unit().dimension().isNone()
                && value.unit().bases().has(Dimension.ANGLE)
                && !value.unit().factor().equals(Factor.ONE)) {
            throw new Fault("a whole number of " + value.brief()
                    + " is ambiguous; say in which unit, as in .m_as('deg') or .m_as('rad')");
        }
        return value.reduce();
    }

    private static Value toInt(Arguments a) {
        if (a.has(1) || (a.get(0) instanceof Text && Coercion.acting(a.get(0), a.context()) instanceof Text)) {
            long base = a.integer(1, 10);
            String text = NumberText.strip(a.text(0));
            String digits =
                    text.replaceFirst(base == 16 ? "0[xX]" : base == 8 ? "0[oO]" : base == 2 ? "0[bB]" : "^", "");
            Num number = base < 2 || base > 36
                    ? null
                    : NumberText.parse(digits, (int) base, a.context().limits());
            if (number == null) {
                throw new Fault(Spelling.quote(text) + " is not an int" + (a.has(1) ? " in base " + base : ""));
            }
            return Quantity.of(a.context().checked(number));
        }
        return Quantity.of(countable(a.quantity(0)).truncate());
    }

    private static Num toFloat(Arguments a) {
        if (a.get(0) instanceof Text) {
            String text = NumberText.strip(a.text(0)).toLowerCase(Locale.ROOT).replace("infinity", "inf");
            Num number = text.equals("nan") ? Num.approximate(Double.NaN) : QuantityText.number(text, a.context());
            if (number != null) {
                return number.asFloat();
            }
        }
        return a.number(0).asFloat();
    }

    private static Value toQuantity(Arguments a) {
        Value value = a.get(0) instanceof Text ? QuantityText.any(a.text(0), a.context()) : a.get(0);
        Value numbers = value instanceof ListValue
                ? Elementwise.array(value, a.context())
                : Coercion.quantity(value, a.context());
        if (!a.has(1)) {
            return numbers;
        }
        Unit unit = QuantityMethods.unit(a, 1);
        return Elementwise.map(numbers, a.context(), item -> {
            Quantity quantity = Coercion.quantity(item, a.context());
            return quantity.isPlain() ? new Quantity(quantity.magnitude(), unit) : quantity.to(unit);
        });
    }

    private static String shellWord(String text) {
        return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\"'\"'") + "'";
    }
}
