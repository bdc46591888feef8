package dev.powerconf.internal.expressions;

/** A {@code ${path}} in an expression, with its characters in the text. */
public record Reference(String path, int start, int end) {}
