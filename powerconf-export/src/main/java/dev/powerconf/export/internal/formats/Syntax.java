package dev.powerconf.export.internal.formats;

import dev.powerconf.export.internal.nodes.ExportedNode;

/** Writes the text of one format. */
public interface Syntax {
    String write(ExportedNode root, FormatOptions options);

    /** Whether a program that reads the file learns the unit of each quantity, which a comment does not tell it. */
    default boolean showsUnits() {
        return false;
    }
}
