package dev.powerconf.run.internal.journal;

import java.nio.file.Path;

/**
 * A file of results, and its length when its lines were found. If it is ever shorter, other lines are at their places.
 */
public record JournalFile(Path path, long length) {}
