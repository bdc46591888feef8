package dev.powerconf.run.internal.report;

/** A value with the half-width of its 95 % interval. */
public record Estimate(double value, double halfWidth) {}
