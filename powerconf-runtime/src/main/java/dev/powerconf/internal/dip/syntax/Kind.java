package dev.powerconf.internal.dip.syntax;

import java.util.Locale;

/** A type without its width and dimensions. */
public enum Kind {
    BOOL,
    STR,
    INT,
    FLOAT,
    TABLE;

    public boolean isNumber() {
        return this == INT || this == FLOAT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
