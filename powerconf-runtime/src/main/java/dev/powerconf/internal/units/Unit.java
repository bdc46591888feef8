package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.Factor;
import dev.powerconf.internal.numbers.Num;
import dev.powerconf.internal.problems.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A product of powers of named units. What it gives with another unit is worked out once, and remembered. */
public final class Unit {
    /** The unit of a plain number. */
    public static final Unit NONE = new Unit(List.of());

    private static final int MOST_TERMS = 40;

    private final List<Term> terms;
    private final Factor factor;
    private final Dimension bases;
    private final Dimension dimension;
    private final int kinds;
    private final int hash;
    private final boolean gain;
    private final Memo<ScaledUnit> products = new Memo<>();
    private final Memo<ScaledUnit> quotients = new Memo<>();
    private final Memo<Unit> powers = new Memo<>();
    private final Memo<Conversion> conversions = new Memo<>();
    private @Nullable String printed;

    /** For kelvins that are known to be a difference, the same unit without that knowledge; else this. */
    private final Unit unmarked;

    private @Nullable Unit difference;

    private Unit(List<Term> terms) {
        this(terms, null);
    }

    private Unit(List<Term> terms, @Nullable Unit unmarked) {
        this.unmarked = unmarked == null ? this : unmarked;
        Factor size = Factor.ONE;
        Dimension product = Dimension.NONE;
        int kindBits = 0;
        int sum = 0;
        for (Term term : terms) {
            size = size.times(term.atom()
                    .factor()
                    .pow(term.power().numerator(), term.power().denominator()));
            if (size.fraction().bits() > 16 * Num.EXACT_BITS) {
                throw new Fault("the size of this unit is past the fixed limit");
            }
            product = product.times(term.atom().dimension(), term.power());
            kindBits |= 1 << term.atom().kind().ordinal();
            sum = 31 * sum + term.atom().name().hashCode() + term.power().hashCode();
        }
        this.terms = terms;
        this.factor = size;
        this.bases = product;
        this.dimension = product.physical();
        this.kinds = kindBits;
        this.hash = sum;
        this.gain =
                dimension.powers().size() == 1 && dimension.of(Dimension.GAIN).equals(Power.ONE);
    }

    /** Collects like terms, in alphabetical order. */
    static Unit of(List<Term> factors) {
        Map<String, Term> byName = new TreeMap<>();
        for (Term term : factors) {
            Term earlier = byName.remove(term.atom().name());
            if (earlier != null && !earlier.atom().sameAs(term.atom())) {
                throw new Fault("the unit " + term.atom().name() + " has two different definitions here");
            }
            Power power = earlier == null ? term.power() : earlier.power().plus(term.power());
            if (!power.equals(Power.ZERO)) {
                byName.put(term.atom().name(), new Term(term.atom(), power));
            }
        }
        if (byName.size() > MOST_TERMS) {
            throw new Fault("this unit has more parts than the fixed limit of " + MOST_TERMS);
        }
        return byName.isEmpty() ? NONE : new Unit(List.copyOf(byName.values()));
    }

    static Atom intervalOf(Atom scale) {
        return Objects.requireNonNull(Catalogue.STANDARD.find("delta_" + scale.name()));
    }

    List<Term> terms() {
        return terms;
    }

    /** Its named units, each with its power. */
    public Map<Unit, Power> parts() {
        Map<Unit, Power> parts = new LinkedHashMap<>();
        for (Term term : terms) {
            parts.put(new Unit(List.of(new Term(term.atom(), Power.ONE))), term.power());
        }
        return parts;
    }

    boolean has(Atom.Kind kind) {
        return (kinds & 1 << kind.ordinal()) != 0;
    }

    /** Its size in base units; for a level, the size of the reference. */
    public Factor factor() {
        return factor;
    }

    /** Its base units, with radian, bit and count. */
    public Dimension bases() {
        return bases;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Whether it is a temperature scale such as degC. */
    public boolean isOffset() {
        return has(Atom.Kind.OFFSET);
    }

    /** Whether it is a level such as dBm. */
    public boolean isLevel() {
        return has(Atom.Kind.LEVEL);
    }

    /** Whether twice the magnitude is twice the amount, and 0 is nothing. */
    public boolean isProportional() {
        return !isOffset() && !isLevel();
    }

    /** Whether it is the logarithm of a ratio, such as dB. */
    public boolean isGain() {
        return gain;
    }

    /** Whether it holds a temperature difference such as delta_degC. */
    public boolean hasInterval() {
        return has(Atom.Kind.DELTA) || isMarked();
    }

    /** A unit such as the kelvin, marked as that of a difference. It is equal to it, and a product drops the mark. */
    public Unit asDifference() {
        Unit known = difference;
        if (known == null) {
            known = new Unit(terms, unmarked);
            difference = known;
        }
        return known;
    }

    public boolean isMarked() {
        return unmarked != this;
    }

    public Unit unmarked() {
        return unmarked;
    }

    /** Whether it is a plain number in other words, as percent and mm/m are, and an angle or a bit is not. */
    public boolean isRatio() {
        return bases.withoutCount().isNone();
    }

    /** For a temperature scale, the unit of its differences. */
    public Unit interval() {
        return of(List.of(new Term(intervalOf(terms.get(0).atom()), Power.ONE)));
    }

    /** How many of its own degrees its zero lies above absolute zero. */
    public Num offset() {
        return isOffset() ? terms.get(0).atom().offset() : Num.of(0);
    }

    public ScaledUnit times(Unit other) {
        ScaledUnit known = products.get(other);
        return known != null ? known : products.put(other, ScaledUnit.product(this, other, Power.ONE));
    }

    /** The product as it is written, in which {@code mm/m} stays. Neither may be a temperature scale or a level. */
    public Unit joined(Unit other) {
        List<Term> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return of(both);
    }

    public ScaledUnit dividedBy(Unit other) {
        ScaledUnit known = quotients.get(other);
        return known != null ? known : quotients.put(other, ScaledUnit.product(this, other, Power.MINUS_ONE));
    }

    public Unit pow(Power power) {
        Unit known = powers.get(power);
        if (known != null) {
            return known;
        }
        List<Term> raised = new ArrayList<>();
        for (Term term : terms) {
            raised.add(term.pow(power));
        }
        return powers.put(power, of(raised));
    }

    /** Throws the reason where there is no conversion. */
    public Conversion to(Unit target) {
        if (target.isMarked()) {
            // The memo would take it for the plain unit.
            return Conversion.between(this, target);
        }
        Conversion known = conversions.get(target);
        return known != null ? known : conversions.put(target, Conversion.between(this, target));
    }

    /**
     * The conversion, if one was made before and both units count angles and bits alike. It saves judging them again.
     */
    public @Nullable Conversion conversionIfAlike(Unit target) {
        Conversion known = target.isMarked() ? null : conversions.get(target);
        return known != null && known.keepsBases() ? known : null;
    }

    public boolean convertsTo(Unit target) {
        return Conversion.obstacle(this, target) == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Unit that) || hash != that.hash || terms.size() != that.terms.size()) {
            return false;
        }
        for (int i = 0; i < terms.size(); i++) {
            if (!terms.get(i).atom().sameAs(that.terms.get(i).atom())
                    || !terms.get(i).power().equals(that.terms.get(i).power())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** With symbols, for messages. */
    public String brief() {
        return this == NONE ? "a plain number" : UnitStyle.BRIEF.print(this);
    }

    /** With long names, as pint prints it. */
    @Override
    public String toString() {
        String text = printed;
        if (text == null) {
            text = UnitStyle.DEFAULT.print(this);
            printed = text;
        }
        return text;
    }
}
