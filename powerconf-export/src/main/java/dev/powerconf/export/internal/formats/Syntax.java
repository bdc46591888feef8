package dev.powerconf.export.internal.formats;

import dev.powerconf.export.internal.nodes.ExportedNode;

/** Writes the text of one format. */
public interface Syntax {
    String write(ExportedNode root, FormatOptions options);
}
