package dev.powerconf.internal.units;

import dev.powerconf.internal.numbers.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A way to write units: pint's, or that of a standard as astropy writes it. */
public enum UnitStyle {
    DEFAULT("", Naming.LONG, Division.EACH, " * ", " / "),
    SHORT("~", Naming.SYMBOL, Division.EACH, " * ", " / "),
    COMPACT("C", Naming.LONG, Division.EACH, "*", "/"),
    SHORT_COMPACT("~C", Naming.SYMBOL, Division.EACH, "*", "/"),
    PRETTY("P", Naming.LONG, Division.EACH, "·", "/"),
    SHORT_PRETTY("~P", Naming.SYMBOL, Division.EACH, "·", "/"),
    PINT_LATEX("L", Naming.LONG, Division.FRACTION, " \\cdot ", ""),
    SHORT_PINT_LATEX("~L", Naming.SYMBOL, Division.FRACTION, " \\cdot ", ""),
    FITS("fits", Naming.ASCII, Division.POWERS, " ", ""),
    CDS("cds", Naming.ASCII, Division.POWERS, ".", ""),
    VOUNIT("vounit", Naming.ASCII, Division.POWERS, ".", ""),
    OGIP("ogip", Naming.ASCII, Division.ONCE, " ", " / "),
    UDUNITS("udunits", Naming.ASCII, Division.POWERS, " ", ""),
    UNICODE("unicode", Naming.SYMBOL, Division.POWERS, " ", ""),
    CONSOLE("console", Naming.ASCII, Division.POWERS, " ", ""),
    LATEX("latex", Naming.SYMBOL, Division.FRACTION, "\\,", ""),
    LATEX_INLINE("latex_inline", Naming.SYMBOL, Division.POWERS, "\\,", ""),
    /** For messages: what a user would type. */
    BRIEF("brief", Naming.ASCII, Division.EACH, "*", "/");

    private enum Naming {
        LONG,
        SYMBOL,
        ASCII
    }

    private enum Division {
        EACH,
        ONCE,
        POWERS,
        FRACTION
    }

    private final String code;
    private final Naming naming;
    private final Division division;
    private final String times;
    private final String over;

    UnitStyle(String code, Naming naming, Division division, String times, String over) {
        this.code = code;
        this.naming = naming;
        this.division = division;
        this.times = times;
        this.over = over;
    }

    /** The format code that asks for it. */
    public String code() {
        return code;
    }

    /** A quantity, whose number is text already. */
    public String print(String number, Unit unit) {
        String text = this == DEFAULT ? unit.toString() : print(unit);
        int mark = this == DEFAULT ? -1 : number.indexOf('e');
        boolean scientific = mark > 0 && number.substring(mark + 1).matches("[-+][0-9]{1,9}");
        if (isLatex()) {
            String typeset = scientific
                    ? number.substring(0, mark) + "\\times 10^{" + Integer.parseInt(number.substring(mark + 1)) + "}"
                    : number;
            return isPints() ? typeset + "\\ " + text : "$" + typeset + " \\; " + text.substring(1);
        }
        if (scientific && (this == PRETTY || this == SHORT_PRETTY)) {
            return number.substring(0, mark) + "×10"
                    + superscript(Integer.toString(Integer.parseInt(number.substring(mark + 1)))) + " " + text;
        }
        return number + (text.startsWith("1 /") ? text.substring(1) : " " + text);
    }

    public String print(Unit unit) {
        if (unit == Unit.NONE) {
            return naming == Naming.LONG ? "dimensionless" : "";
        }
        List<Term> terms = new ArrayList<>(unit.terms());
        if (!isPints()) {
            terms.sort(Comparator.comparingDouble(term -> -term.power().toDouble()));
        }
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (Term term : terms) {
            boolean divides = term.power().numerator() < 0 && division != Division.POWERS;
            (divides ? below : above)
                    .add(raise(name(term.atom()), divides ? term.power().negate() : term.power()));
        }
        String text = above.isEmpty() ? "1" : String.join(times, above);
        if (!below.isEmpty()) {
            String all = String.join(times, below);
            text = switch (division) {
                case ONCE -> text + over + (below.size() > 1 ? "(" + all + ")" : all);
                case FRACTION ->
                    "\\frac{" + text + "}{" + (isPints() && below.size() > 1 ? "\\left(" + all + "\\right)" : all)
                            + "}";
                default -> text + over + String.join(over, below);
            };
        }
        return isLatex() && !isPints() ? "$\\mathrm{" + text + "}$" : text;
    }

    private boolean isPints() {
        return compareTo(FITS) < 0 || this == BRIEF;
    }

    private boolean isLatex() {
        return division == Division.FRACTION || this == LATEX_INLINE;
    }

    private String name(Atom atom) {
        String name = naming == Naming.LONG ? atom.name() : symbol(atom);
        if (!isLatex()) {
            return name;
        }
        String escaped = name.replace("_", "\\_").replace("%", "\\%");
        return isPints()
                ? "\\mathrm{" + escaped + "}"
                : escaped.replace("µ", "\\mu ")
                        .replace("Ω", "\\Omega ")
                        .replace("Δ", "\\Delta ")
                        .replace("°", "{}^{\\circ}")
                        .replace("Å", "\\mathring{A}")
                        .strip();
    }

    /** The first spelling that reads back as the same unit, which "Pa" for a petayear would not. */
    private String symbol(Atom atom) {
        String standard = naming != Naming.ASCII || this == BRIEF || this == UDUNITS
                ? ""
                : switch (atom.name()) {
                    case "ohm" -> this == OGIP ? "ohm" : "Ohm";
                    case "angstrom" -> this == OGIP ? "angstrom" : "Angstrom";
                    case "year" -> "yr";
                    case "byte" -> "byte";
                    case "astronomical_unit" -> "AU";
                    case "solar_mass" -> "solMass";
                    case "solar_radius" -> "solRad";
                    case "solar_luminosity" -> "solLum";
                    default -> "";
                };
        if (!standard.isEmpty()) {
            return standard;
        }
        if (naming == Naming.ASCII && atom.kind() == Atom.Kind.OFFSET) {
            return atom.spellings().get(2);
        }
        for (String spelling : atom.spellings()) {
            Atom read = Names.STANDARD.find(spelling);
            boolean writable = naming != Naming.ASCII
                    || (spelling.chars().allMatch(c -> c < 128) && !spelling.startsWith("delta_degree"));
            if (writable
                    && (read == null
                            || read.sameAs(atom)
                            || (naming == Naming.SYMBOL && read.factor().equals(atom.factor())))) {
                return spelling;
            }
        }
        return atom.name();
    }

    private String raise(String name, Power power) {
        if (power.equals(Power.ONE)) {
            return name;
        }
        String bracketed = power.denominator() == 1 ? power.toString() : "(" + power + ")";
        return name
                + switch (this) {
                    case DEFAULT, SHORT -> " ** " + power.toDecimal();
                    case COMPACT, SHORT_COMPACT -> "**" + power.toDecimal();
                    case PRETTY, SHORT_PRETTY, UNICODE -> superscript(power.toDecimal());
                    case PINT_LATEX, SHORT_PINT_LATEX -> "^{" + power.toDecimal() + "}";
                    case LATEX, LATEX_INLINE -> "^{" + power + "}";
                    case VOUNIT, OGIP -> "**" + bracketed;
                    case CONSOLE, BRIEF -> "^" + bracketed;
                    // Digits that end a name, or that make another name, would swallow the exponent.
                    case FITS, CDS, UDUNITS ->
                        NumberText.isDigit(name, name.length() - 1) || Names.STANDARD.find(name + bracketed) != null
                                ? "^" + bracketed
                                : bracketed;
                };
    }

    private static String superscript(String number) {
        StringBuilder raised = new StringBuilder();
        number.chars().forEach(c -> raised.append(UnitScanner.SUPERSCRIPTS.charAt(UnitScanner.ON_THE_LINE.indexOf(c))));
        return raised.toString();
    }
}
