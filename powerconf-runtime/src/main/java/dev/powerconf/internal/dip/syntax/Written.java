package dev.powerconf.internal.dip.syntax;

import dev.powerconf.internal.problems.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A value as it is written, with the unit after it.
 *
 * @param text what is between its quotes or brackets
 * @param origin all of it; for a block, that includes the lines of its quotes
 */
public record Written(
        Form form,
        String text,
        @Nullable Reference reference,
        @Nullable String unit,
        Origin origin) {
    /** The ways to write a value. */
    public enum Form {
        WORD,
        QUOTED,
        BLOCK,
        REFERENCE,
        EXPRESSION,
        FUNCTION
    }

    /** Where the text of a block is. */
    public Origin body() {
        int start = origin.source().text().indexOf('\n', origin.start()) + 1;
        return new Origin(origin.source(), start, start + text.length());
    }
}
