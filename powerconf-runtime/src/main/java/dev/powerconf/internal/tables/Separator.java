package dev.powerconf.internal.tables;

import org.jspecify.annotations.Nullable;

/** What stands between cells. Where a file reads as well with two of them, the earlier wins. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** Runs of spaces and tabs. */
    BLANKS(' ');

    final char character;

    Separator(char character) {
        this.character = character;
    }

    static @Nullable Separator of(char character) {
        for (Separator separator : values()) {
            if (separator.character == character) {
                return separator;
            }
        }
        return null;
    }
}
