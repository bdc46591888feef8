package dev.powerconf.export;

/** Writes the text of one format. */
interface Syntax {
    String write(Selected root, Style style);
}
