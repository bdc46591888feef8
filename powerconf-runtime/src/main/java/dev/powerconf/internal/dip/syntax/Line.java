package dev.powerconf.internal.dip.syntax;

import dev.powerconf.internal.problems.Origin;

/**
 * A statement in its place.
 *
 * @param indent tabs and spaces
 * @param head its first word
 */
public record Line(String indent, Origin head, Statement statement) {}
