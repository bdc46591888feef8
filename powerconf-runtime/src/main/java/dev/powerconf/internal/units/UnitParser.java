package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.numbers.NumberText;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.internal.problems.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a unit expression, in the spelling of pint, Unicode, FITS, CDS, OGIP, VOUnits or UDUNITS. */
final class UnitParser {
    private static final int LONGEST = 400;

    /** The symbols that {@link Shorthand} judges. Other units never load that class. */
    private static final List<String> SHORTHANDS = List.of("C", "F", "mK", "ms");

    /** Numbers and named units, multiplied. */
    record Product(Factor coefficient, List<Term> terms) {
        Product times(Product other) {
            List<Term> both = new ArrayList<>(terms);
            both.addAll(other.terms);
            return new Product(coefficient.times(other.coefficient), both);
        }

        Product pow(Power power) {
            List<Term> raised = new ArrayList<>();
            for (Term term : terms) {
                raised.add(term.pow(power));
            }
            return new Product(coefficient.pow(power.numerator(), power.denominator()), raised);
        }
    }

    private static final Product ONE = new Product(Factor.ONE, List.of());

    private final UnitScanner in;
    private final Names names;
    private final Mode mode;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Atom> shorthands = new TreeMap<>();
    private boolean makesFloat;

    enum Mode {
        /** Numbers and base dimensions are factors. */
        DEFINITION,
        /** A fault need not say what was meant. */
        TRIAL,
        REPORT,
        /** As a report, for a language that has no {@code '@units'}. */
        FOREIGN
    }

    private UnitParser(String text, Names names, Mode mode) {
        this.in = new UnitScanner(text);
        this.names = names;
        this.mode = mode;
    }

    static Product definition(String text) {
        return new UnitParser(text, Names.STANDARD, Mode.DEFINITION).whole();
    }

    static ParsedUnit parse(String text, Names names, Mode mode) {
        if (text.length() > LONGEST) {
            throw new Fault(
                    ProblemKind.UNKNOWN_UNIT,
                    "the unit " + Spelling.quote(text) + " is longer than the fixed limit of " + LONGEST
                            + " characters");
        }
        UnitParser parser = new UnitParser(text, names, mode);
        List<Term> terms =
                NumberText.strip(text).isEmpty() ? List.of() : parser.whole().terms();
        boolean alone = terms.size() == 1 && terms.get(0).power().equals(Power.ONE);
        Unit unit = Unit.of(alone ? terms : parser.compound(terms));
        if (!alone) {
            parser.doubtShorthands(unit);
        }
        return new ParsedUnit(unit, parser.makesFloat, List.copyOf(parser.warnings));
    }

    private void doubtShorthands(Unit whole) {
        for (Map.Entry<String, Atom> written : shorthands.entrySet()) {
            String doubt = Shorthand.doubt(written.getKey(), written.getValue(), whole);
            // Any other warning, as of "deg C", already says what to write.
            if (doubt != null && warnings.isEmpty()) {
                warnings.add(doubt);
            }
        }
    }

    /** In a compound unit a degree is an interval. */
    private List<Term> compound(List<Term> terms) {
        List<Term> intervals = new ArrayList<>();
        String previous = "";
        for (Term term : terms) {
            Atom atom = term.atom();
            if (atom.kind() == Atom.Kind.LEVEL) {
                throw new Fault(
                        ProblemKind.UNKNOWN_UNIT,
                        atom.symbol()
                                + " is a level, and cannot be part of a compound unit; convert it to a power first, as in"
                                + " Q('-174 dBm').to('mW') / Q('1 Hz')");
            }
            String doubt = previous.equals("degree") && term.power().numerator() > 0 ? Advice.afterDegree(atom) : null;
            if (doubt != null) {
                warnings.add(doubt);
            }
            previous = atom.name();
            intervals.add(atom.kind() == Atom.Kind.OFFSET ? new Term(Unit.intervalOf(atom), term.power()) : term);
        }
        return intervals;
    }

    private Product whole() {
        Product product = product();
        if (!in.atEnd()) {
            throw unexpected();
        }
        return product;
    }

    private Product product() {
        in.skipSpaces();
        Product product = startsWithDivision() ? ONE : raised();
        boolean divided = false;
        for (in.skipSpaces(); !in.atEnd() && in.peek() != ')'; in.skipSpaces()) {
            if (in.take("/") || in.takeWord("per")) {
                product = product.times(raised().pow(Power.MINUS_ONE));
                divided = true;
                makesFloat = true;
                continue;
            }
            if ("*·⋅.×".indexOf(in.peek()) >= 0) {
                in.at++;
            }
            int from = in.at;
            product = product.times(raised());
            if (divided) {
                warnings.add(
                        "in " + Spelling.quote(in.text.strip()) + ", "
                                + in.text.substring(from, in.at).strip()
                                + " multiplies and is not in the denominator; use brackets to say which is meant, as in J/(kg K) or (J/kg) K");
                divided = false;
            }
        }
        return product;
    }

    private boolean startsWithDivision() {
        int from = in.at;
        if (in.take("1")) {
            in.skipSpaces();
        }
        int sign = in.at;
        boolean divides = in.peek() == '/' || in.takeWord("per");
        in.at = divides ? sign : from;
        return divides;
    }

    private Product raised() {
        in.skipSpaces();
        int from = in.at;
        if (in.takeWord("square") || in.takeWord("sq") || in.takeWord("cubic")) {
            return raised().pow(new Power(in.text.charAt(from) == 'c' ? 3 : 2, 1));
        }
        if (in.take("√") || (in.text.startsWith("sqrt(", from) && in.take("sqrt"))) {
            return raise(raise(primary(), Power.HALF), in.writtenPower());
        }
        return raise(primary(), in.writtenPower());
    }

    private Product raise(Product base, @Nullable Power power) {
        if (power == null) {
            return base;
        }
        makesFloat |= power.numerator() < 0 || power.denominator() != 1;
        return base.pow(power);
    }

    private Product primary() {
        if (in.take("(")) {
            Product inner = product();
            if (!in.take(")")) {
                throw new Fault(
                        ProblemKind.UNKNOWN_UNIT,
                        "the unit " + Spelling.quote(in.text) + " has a bracket that is not closed");
            }
            return mode == Mode.DEFINITION
                    ? inner
                    : raise(
                            inner,
                            NumberText.isDigit(in.text, in.at)
                                    ? Power.of(Objects.requireNonNull(in.number()))
                                    : in.attachedPower());
        }
        if (mode == Mode.DEFINITION && in.take("[")) {
            String base = in.word();
            in.take("]");
            return base.equals("pi")
                    ? new Product(Factor.PI, List.of())
                    : single(new Atom(
                            base,
                            List.of(base),
                            Factor.ONE,
                            Dimension.base(base),
                            Atom.Kind.PLAIN,
                            Num.of(0),
                            Prefix.Range.NONE,
                            ""));
        }
        int from = in.at;
        Num number = in.number();
        if (number != null && mode == Mode.DEFINITION) {
            return new Product(Factor.of(number), List.of());
        }
        if (number != null) {
            throw new Fault(
                    ProblemKind.UNKNOWN_UNIT,
                    "the number " + in.text.substring(from, in.at)
                            + " cannot be part of a unit; write one number and one unit,"
                            + " or compute it, as in $(Q('1 ft') + Q('3 in'))");
        }
        String word = in.word();
        if (word.isEmpty()) {
            throw unexpected();
        }
        return named(word);
    }

    private Product named(String word) {
        if (word.equals("dimensionless")) {
            return ONE;
        }
        String name = word;
        Atom atom = names.find(word);
        if (atom == null && NumberText.isDigit(word, word.length() - 1)) {
            while (NumberText.isDigit(name, name.length() - 1)) {
                name = name.substring(0, name.length() - 1);
            }
            atom = names.find(name);
        }
        if (atom == null) {
            throw mode == Mode.REPORT || mode == Mode.FOREIGN
                    ? Advice.unknown(name, names, mode == Mode.REPORT)
                    : new Fault(ProblemKind.UNKNOWN_UNIT, "unknown unit " + word);
        }
        String misleading = mode == Mode.DEFINITION ? null : Advice.misleading(name, atom);
        if (misleading != null) {
            warnings.add(misleading);
        }
        if (SHORTHANDS.contains(name)) {
            shorthands.put(name, atom);
        }
        if (name.equals("e")
                && in.at == word.length()
                && NumberText.isDigit(in.text, NumberText.skipSign(in.text, 1))) {
            warnings.add("after a space, e is the elementary charge; for a power of ten write no space, as in 1.5e-3");
        }
        in.at -= word.length() - name.length();
        return raise(
                single(atom), name.equals(word) ? in.attachedPower() : Power.of(Objects.requireNonNull(in.number())));
    }

    private static Product single(Atom atom) {
        return new Product(Factor.ONE, List.of(new Term(atom, Power.ONE)));
    }

    private Fault unexpected() {
        return new Fault(
                ProblemKind.UNKNOWN_UNIT,
                "the unit " + Spelling.quote(in.text)
                        + (in.atEnd()
                                ? " ends too early"
                                : " has an unexpected " + Spelling.quote(String.valueOf(in.peek()))
                                        + Advice.afterUnexpected(in.peek())));
    }
}
