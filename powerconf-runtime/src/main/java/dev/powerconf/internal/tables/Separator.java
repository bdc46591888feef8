package dev.powerconf.internal.tables;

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
}
