package dev.powerconf.internal.steps;

/** One dimension of a design's points, and the point that a program is at. */
public interface Coordinates {
    long point();

    long count();

    double at(long point);
}
