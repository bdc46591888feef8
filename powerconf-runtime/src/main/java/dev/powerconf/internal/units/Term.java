package dev.powerconf.internal.units;

/** A named unit, raised to a power. */
record Term(Atom atom, Power power) {
    Term pow(Power exponent) {
        return new Term(atom, power.times(exponent));
    }
}
