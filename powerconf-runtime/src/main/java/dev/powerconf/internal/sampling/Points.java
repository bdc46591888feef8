package dev.powerconf.internal.sampling;

/** Points in the unit cube. Immutable. */
public interface Points {
    /** At least 0 and below 1. Only the first point of the plain Sobol sequence has a 0. */
    double coordinate(long point, int dimension);
}
